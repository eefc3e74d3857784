//! Git's two HTTP requests, made with our own client; libgit2 checks and indexes the pack.
//!
//! libgit2's client takes its certificate authority and time-outs from process-wide settings that
//! only unsafe code can change, and it cannot follow `http.<url>.sslCAInfo`.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::io::Write;

use git2::Repository;
use url::Url;

use super::Choose;
use super::refs::{Refs, Want};
use crate::source::failure;
use crate::source::http::{self, Reply};
use crate::source::job::{Job, Stage, Step};
use crate::source::link::{decoded, host_of};
use crate::source::sign_in::{Credential, Secret};

const MAX_REFS: usize = 1_000_000;

pub(super) fn transfer(
    job: &Job,
    mut url: Url,
    label: &str,
    repository: &Repository,
    choose: Choose,
) -> Step<()> {
    use_rewritten_sign_in(job, &mut url);
    url.set_path(&format!("{}/info/refs", url.path().trim_end_matches('/')));
    url.set_query(Some("service=git-upload-pack"));
    let reply = match http::get(job, &url) {
        Ok(reply) if reply.content_type.starts_with("application/x-git-upload-pack-adv") => reply,
        Err(stop) if !stop.is_not_found() => return Err(stop),
        _ => return Err(failure::not_found(label).into()),
    };
    let mut endpoint = reply.url.clone();
    endpoint
        .set_path(&format!("{}/git-upload-pack", reply.url.path().trim_end_matches("/info/refs")));
    endpoint.set_query(None);

    let (refs, offered) = advertisement(Packets { job, reply })?;
    let tips = refs.0.iter().filter(|(name, _)| !name.ends_with('}')).map(|(_, id)| *id).collect();
    let (wanted, shallow): (BTreeSet<_>, _) = match choose(refs)? {
        None => return Ok(()),
        Some(Want::Tip(_, id) | Want::Commit(id)) => ([id].into(), true),
        Some(Want::History) => (tips, false),
    };
    let offers = |name: &str| offered.split_whitespace().any(|it| it == name);
    let band = if offers("side-band-64k") { "side-band-64k" } else { "side-band" };
    let features = ["multi_ack_detailed", band, "ofs-delta", "shallow", "no-progress"];
    let mut features = features.into_iter().filter(|it| offers(it)).map(|it| format!(" {it}"));
    let mut request = String::new();
    for id in wanted {
        request += &packet(&format!("want {id}{}\n", features.by_ref().collect::<String>()));
    }
    if shallow && offers("shallow") {
        request += &packet("deepen 1\n");
    }
    request += &format!("0000{}", packet("done\n"));
    let reply = http::send(job, &endpoint, Some(request.as_bytes()))?;
    receive_pack(Packets { job, reply }, repository)
}

/// An `insteadOf` rule may put a token in the link. It is used like any other, never left in the URL.
fn use_rewritten_sign_in(job: &Job, url: &mut Url) {
    let user = decoded(url.username());
    let credential = match url.password() {
        Some(password) => Credential::new(Some(&user), Secret::new(&decoded(password))),
        None if user.is_empty() => return,
        None => Credential::new(None, Secret::new(&user)),
    };
    job.accepted.borrow_mut().insert(host_of(url), credential);
    let _ = url.set_username("");
    let _ = url.set_password(None);
}

fn packet(line: &str) -> String {
    format!("{:04x}{line}", line.len() + 4)
}

/// The refs, and the features that the server offers.
fn advertisement(mut packets: Packets) -> Step<(Refs, String)> {
    let (mut refs, mut offered, mut buffer) = (Refs::default(), String::new(), Vec::new());
    let mut after_heading = false;
    loop {
        packets.next(&mut buffer)?;
        let line = String::from_utf8_lossy(&buffer);
        let (line, features) = line.trim_end().split_once('\0').unwrap_or((line.trim_end(), ""));
        offered += features;
        if (line.is_empty() && !after_heading) || refs.0.len() >= MAX_REFS {
            packets.finish();
            return Ok((refs, offered));
        }
        after_heading = line.starts_with("# service");
        match line.split_once(' ') {
            Some(("ERR", reason)) => return Err(failure::damaged(reason).into()),
            Some((id, name)) if id.len() == 40 => {
                refs.add(name, id.parse().map_err(failure::damaged)?)
            }
            Some((id, _)) if id.len() == 64 => {
                return Err(crate::error::Error::refused(msg!("source-newer-format")).into());
            }
            _ => {}
        }
    }
}

fn receive_pack(mut packets: Packets, repository: &Repository) -> Step<()> {
    let job = packets.job;
    let store = repository.odb().map_err(failure::damaged)?;
    let stopped = Cell::new(None);
    let mut pack = store.packwriter().map_err(failure::damaged)?;
    pack.progress(|progress| {
        report(job, &progress).map_err(|stop| stopped.set(Some(stop))).is_ok()
    });
    let failed =
        |cause: &dyn std::fmt::Display| stopped.take().unwrap_or(failure::damaged(cause).into());
    let (mut buffer, mut started) = (Vec::new(), false);
    loop {
        packets.next(&mut buffer)?;
        match &buffer[..] {
            [] if started => break,
            [1, data @ ..] => {
                started = true;
                pack.write_all(data).map_err(|cause| failed(&cause))?;
            }
            [3, reason @ ..] | [b'E', b'R', b'R', reason @ ..] => {
                return Err(failed(&String::from_utf8_lossy(reason)));
            }
            // Acknowledgements, the shallow boundary and keep-alives.
            _ => {}
        }
    }
    packets.finish();
    pack.commit().map(drop).map_err(|cause| failed(&cause))
}

pub(super) fn report(job: &Job, progress: &git2::Progress) -> Step<()> {
    let (stage, done, total) = match progress.total_deltas() {
        0 => (Stage::Downloading, progress.received_objects(), progress.total_objects()),
        deltas => (Stage::Reading, progress.indexed_deltas(), deltas),
    };
    job.report(stage, done as u64, total as u64)
}

/// Git's framing: four hex digits of length, then the data.
struct Packets<'j> {
    job: &'j Job,
    reply: Reply,
}

impl Packets<'_> {
    /// Leaves `buffer` empty for the packet that ends a section.
    fn next(&mut self, buffer: &mut Vec<u8>) -> Step<()> {
        let mut digits = [0; 4];
        self.fill(&mut digits)?;
        let length = str::from_utf8(&digits).ok().and_then(|it| usize::from_str_radix(it, 16).ok());
        let length = length.ok_or_else(|| failure::damaged("not a git packet"))?;
        buffer.resize(length.saturating_sub(4), 0);
        self.fill(buffer)
    }

    fn fill(&mut self, mut buffer: &mut [u8]) -> Step<()> {
        while !buffer.is_empty() {
            match self.reply.read(self.job, buffer)? {
                0 => return Err(failure::dropped(&host_of(&self.reply.url)).into()),
                count => buffer = &mut buffer[count..],
            }
        }
        Ok(())
    }

    /// Reading to the end frees the connection for the next request.
    fn finish(mut self) {
        let _ = self.reply.read(self.job, &mut [0]);
    }
}
