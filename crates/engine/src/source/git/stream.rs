//! `ssh` and `git://`, through libgit2's own transports.

use std::cell::Cell;

use git2::{
    AutotagOption, CertificateCheckStatus, Direction, ErrorClass, ErrorCode, FetchOptions,
    RemoteCallbacks, Repository,
};
use url::Url;

use super::refs::{Refs, Want};
use super::ssh::Target;
use super::{Choose, known_hosts, smart_http};
use crate::error::Error;
use crate::source::failure;
use crate::source::job::{Job, Step, Stop};
use crate::source::link::host_of;

pub(super) fn transfer(
    job: &Job,
    address: &str,
    label: &str,
    repository: &Repository,
    choose: Choose,
) -> Step<()> {
    let (address, host, ssh) = match Url::parse(address) {
        Ok(url) if url.scheme() == "git" => (address.to_owned(), host_of(&url), None),
        _ => {
            let target =
                Target::of(address, &job.machine).ok_or_else(|| failure::not_found(label))?;
            (target.address(), target.known_as(), Some(target))
        }
    };
    // libgit2 replaces a callback's error with its own, so the real reason waits here.
    let stopped = Cell::new(None);
    let explain = |cause| stopped.take().unwrap_or_else(|| explain(&cause, &host, label).into());
    let callbacks = || callbacks(job, ssh.as_ref(), &stopped);

    job.watched(&host, || {
        let mut remote = repository.remote_anonymous(&address).map_err(explain)?;
        let mut connection =
            remote.connect_auth(Direction::Fetch, Some(callbacks()), None).map_err(explain)?;
        let mut refs = Refs::default();
        for head in connection.list().map_err(explain)? {
            // `name` panics on a ref that is not UTF-8. Such a ref is left out.
            let name = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| head.name()));
            refs.add(name.unwrap_or_default(), head.oid());
        }
        let (wanted, depth) = match choose(refs)? {
            None => return Ok(()),
            Some(Want::Tip(name, _)) => (vec![name], 1),
            Some(Want::Commit(id)) => (vec![id.to_string()], 1),
            Some(Want::History) => (vec!["refs/*:refs/*".to_owned()], 0),
        };
        let mut options = FetchOptions::new();
        options.remote_callbacks(callbacks()).depth(depth).download_tags(AutotagOption::None);
        connection.remote().download(&wanted, Some(&mut options)).map_err(explain)
    })
}

fn callbacks<'a>(
    job: &'a Job,
    ssh: Option<&'a Target>,
    stopped: &'a Cell<Option<Stop>>,
) -> RemoteCallbacks<'a> {
    let stop = move |stop| {
        stopped.set(Some(stop));
        git2::Error::from_str("stopped")
    };
    let mut callbacks = RemoteCallbacks::new();
    let mut counted = 0;
    callbacks.transfer_progress(move |progress| {
        let bytes = progress.received_bytes() as u64;
        let more = bytes.saturating_sub(std::mem::replace(&mut counted, bytes));
        job.received(more).and_then(|()| smart_http::report(job, &progress)).map_err(stop).is_ok()
    });
    callbacks.sideband_progress(move |_| {
        job.report(crate::source::Stage::Connecting, 0, 0).map_err(stop).is_ok()
    });
    let Some(target) = ssh else { return callbacks };
    callbacks.certificate_check(move |certificate, _| {
        let key = certificate.as_hostkey().and_then(|key| key.hostkey()).unwrap_or_default();
        known_hosts::check(job, &target.known_as(), key).map_err(stop)?;
        Ok(CertificateCheckStatus::CertificateOk)
    });
    let mut keys = target.keys(&job.machine).into_iter();
    callbacks.credentials(move |_, _, allowed| {
        keys.next()
            .filter(|_| allowed.is_ssh_key())
            .ok_or_else(|| stop(no_key(&target.known_as()).into()))
    });
    callbacks
}

fn no_key(host: &str) -> Error {
    Error::refused(msg!("source-ssh-not-allowed", host = host))
}

fn explain(cause: &git2::Error, host: &str, label: &str) -> Error {
    let text = cause.message().to_lowercase();
    let says = |phrases: &[&str]| phrases.iter().any(|phrase| text.contains(phrase));
    let error = if cause.code() == ErrorCode::Timeout || says(&["timed out"]) {
        failure::timed_out(host)
    } else if says(&["failed to resolve", "failed to connect"]) {
        failure::offline(host)
    } else if says(&["not found", "not exported", "does not appear", "not be found", "not exist"]) {
        failure::not_found(label)
    } else if cause.code() == ErrorCode::Auth || says(&["authenticat"]) {
        no_key(host)
    } else if says(&["denied", "not allowed", "permission"]) {
        Error::refused(msg!("source-not-allowed", host = host))
    } else if matches!(cause.class(), ErrorClass::Zlib | ErrorClass::Odb) {
        return failure::damaged(cause);
    } else {
        failure::dropped(host)
    };
    error.because(cause.message())
}
