//! Checks a server's key against `known_hosts`. Keys accepted here go in the app's own list.

use std::fs;
use std::io::Write;
use std::path::Path;

use base64::Engine;
use base64::prelude::{BASE64_STANDARD, BASE64_STANDARD_NO_PAD};
use hmac::{Hmac, KeyInit, Mac};
use sha2::{Digest, Sha256};

use super::ssh::matches_any;
use crate::error::{At, Error, Result};
use crate::source::failure;
use crate::source::job::{Job, Step, Stop};

pub(super) fn check(job: &Job, host: &str, key: &[u8]) -> Step<()> {
    let kind = kind_of(key).ok_or_else(|| failure::damaged("the server sent no host key"))?;
    let encoded = BASE64_STANDARD.encode(key);
    let fingerprint = format!("SHA256:{}", BASE64_STANDARD_NO_PAD.encode(Sha256::digest(key)));
    let own = job.machine.data_folder().join("known_hosts");
    let files = [
        job.machine.home.join(".ssh/known_hosts"),
        job.machine.admin_folder().join("ssh/ssh_known_hosts"),
        own.clone(),
    ];
    let changed = |file: &Path| {
        let message =
            msg!("source-host-key-changed", host = host, path = job.machine.shorten(file));
        Stop::from(Error::refused(message).because(&fingerprint))
    };
    let (mut known, mut other_key_in) = (false, None);
    for file in &files {
        for line in String::from_utf8_lossy(&fs::read(file).unwrap_or_default()).lines() {
            match line.split_whitespace().collect::<Vec<_>>()[..] {
                ["@revoked", _, _, listed, ..] if listed == encoded => return Err(changed(file)),
                [hosts, _, listed, ..] if !hosts.starts_with(['#', '@']) && names(hosts, host) => {
                    known |= listed == encoded;
                    other_key_in = other_key_in.or((listed != encoded).then_some(file));
                }
                _ => {}
            }
        }
    }
    match other_key_in {
        _ if known => Ok(()),
        Some(file) => Err(changed(file)),
        None if job.accept_host_key.as_ref() == Some(&fingerprint) => {
            Ok(append(&own, &format!("{host} {kind} {encoded}\n"))?)
        }
        None => Err(Stop::HostKey { host: host.to_owned(), fingerprint }),
    }
}

/// A key starts with the length of its kind's name, then that name.
fn kind_of(key: &[u8]) -> Option<&str> {
    let (length, rest) = key.split_first_chunk()?;
    let kind = str::from_utf8(rest.get(..u32::from_be_bytes(*length) as usize)?).ok()?;
    kind.bytes().all(|byte| byte.is_ascii_graphic()).then_some(kind)
}

fn names(hosts: &str, host: &str) -> bool {
    let Some((salt, hash)) = hosts.strip_prefix("|1|").and_then(|it| it.split_once('|')) else {
        return matches_any(hosts.split(','), host);
    };
    let salt = BASE64_STANDARD.decode(salt).unwrap_or_default();
    Hmac::<sha1::Sha1>::new_from_slice(&salt).is_ok_and(|mac| {
        BASE64_STANDARD.encode(mac.chain_update(host).finalize().into_bytes()) == hash
    })
}

fn append(file: &Path, line: &str) -> Result<()> {
    file.parent().map_or(Ok(()), fs::create_dir_all).at(file)?;
    let mut opened = fs::File::options().create(true).append(true).open(file).at(file)?;
    opened.write_all(line.as_bytes()).at(file)
}
