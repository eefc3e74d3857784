//! Links with a scheme, and the shapes that each kind of host gives to its pages.

use url::Url;

use super::{Pasted, Place, Revision, Source, decoded, host_of, inner_path, not_understood};
use crate::error::{Error, ErrorKind, Result};
use crate::source::archive::is_archive_name;
use crate::source::sign_in::{Credential, Secret};

/// Shorter than any token, longer than most names.
const SHORTEST_TOKEN: usize = 20;

pub(super) fn is_download(path: &str) -> bool {
    is_archive_name(path) || path.to_lowercase().ends_with(".md")
}

pub(super) fn parse(text: &str) -> Result<Source> {
    let mut url =
        Url::parse(text.strip_prefix("git+").unwrap_or(text)).map_err(|_| not_understood())?;
    let fragment = url.fragment().unwrap_or_default().to_owned();
    url.set_fragment(None);
    match url.scheme() {
        "http" | "https" => {}
        "ssh" | "git" | "file" => {
            if url.scheme() != "file" && url.host_str().is_none_or(|host| host.starts_with('-')) {
                return Err(not_understood());
            }
            if url.scheme() == "git" {
                let _ = url.set_username("");
            }
            let _ = url.set_password(None);
            url.set_query(None);
            return Ok(Source::at(Place::Git(url.into())).with_fragment(&fragment));
        }
        _ => return Err(Error::new(ErrorKind::Usage, msg!("source-scheme-unknown"))),
    }
    let pasted = take_secrets(&mut url);
    let is_clone_link = url.path().trim_end_matches('/').ends_with(".git");
    let mut source = match page(&url)? {
        Some(source) => source,
        None if is_clone_link => Source::at(Place::Git(repository(&url, &segments(&url)))),
        None => Source::at(Place::Web(url.to_string())),
    };
    let names_a_repository = source.revision == Revision::Default && source.path.is_empty();
    if names_a_repository && url.query().is_none() {
        source = source.with_fragment(&fragment);
        if let (Revision::Named(name), false) = (&source.revision, is_clone_link) {
            source.revision = Revision::NamedOrHeading(name.clone());
        }
    }
    source.pasted = pasted;
    Ok(source)
}

fn take_secrets(url: &mut Url) -> Option<Box<Pasted>> {
    let user = decoded(url.username());
    let credential = match url.password() {
        Some(password) => Some(Credential::new(Some(&user), Secret::new(&decoded(password)))),
        None => (user.len() >= SHORTEST_TOKEN).then(|| Credential::new(None, Secret::new(&user))),
    };
    let _ = url.set_username("");
    let _ = url.set_password(None);

    let whole = url.query().unwrap_or_default().to_owned();
    let is_secret = |pair: &&str| {
        let key = decoded(pair.split('=').next().unwrap_or_default()).to_lowercase();
        let signs = ["token", "key", "sig", "secret", "pass", "auth", "credential", "jwt", "code"];
        signs.iter().any(|sign| key.contains(sign))
    };
    let (secret, plain): (Vec<_>, Vec<_>) = whole.split('&').partition(is_secret);
    let query = (!secret.is_empty()).then(|| Secret::new(&whole));
    url.set_query(Some(plain.join("&")).filter(|query| !query.is_empty()).as_deref());
    (credential.is_some() || query.is_some())
        .then(|| Box::new(Pasted { host: host_of(url), credential, query }))
}

fn segments(url: &Url) -> Vec<&str> {
    url.path().split('/').filter(|part| !part.is_empty()).collect()
}

fn bare_host(url: &Url) -> &str {
    url.host_str().unwrap_or_default().trim_start_matches("www.")
}

fn is_forge(url: &Url) -> bool {
    matches!(bare_host(url), "github.com" | "gitlab.com" | "bitbucket.org" | "codeberg.org")
}

fn repository(url: &Url, parts: &[&str]) -> String {
    let path = parts.join("/");
    if is_forge(url) {
        format!("https://{}/{}", bare_host(url), path.trim_end_matches(".git"))
    } else {
        format!("{}://{}/{path}", url.scheme(), host_of(url))
    }
}

fn github(owner: &str, name: &str) -> String {
    format!("https://github.com/{owner}/{}", name.trim_end_matches(".git"))
}

fn git(address: String, revision: Revision, path: &[&str]) -> Result<Option<Source>> {
    let path = inner_path(&decoded(&path.join("/")))?;
    let revision = match revision {
        Revision::StartOfPath if path.is_empty() => Revision::Default,
        revision => revision,
    };
    Ok(Some(Source { revision, path, ..Source::at(Place::Git(address)) }))
}

/// The repository behind a page, a raw file or a "Download ZIP" link. None for any other link.
fn page(url: &Url) -> Result<Option<Source>> {
    use Revision::{Default, Named, StartOfPath};
    let query = |key: &str| url.query_pairs().find(|(k, _)| k == key).map(|(_, v)| v.into_owned());
    let parts = segments(url);
    let first = |count: usize| repository(url, &parts[..count]);
    // After a page's own `tree` or `blob`, a marker is only the name of a folder.
    let end = if matches!(parts.get(2), Some(&"tree" | &"blob")) { 2 } else { parts.len() };
    let position = |marker: &str| parts[..end].iter().position(|part| *part == marker);

    match (bare_host(url), &parts[..]) {
        ("skills.sh", ["site", site, names @ ..] | [site, names @ ..]) if site.contains('.') => {
            let site = Url::parse(&format!("https://{site}/")).map_err(|_| not_understood())?;
            let place = Place::Web(format!("https://{}/", host_of(&site)));
            let names = names.last().map(|name| decoded(name)).into_iter().collect();
            return Ok(Some(Source { names, ..Source::at(place) }));
        }
        ("skills.sh", [owner, name, names @ ..]) => {
            let names = names.first().map(|name| decoded(name)).into_iter().collect();
            return Ok(Some(Source { names, ..Source::at(Place::Git(github(owner, name))) }));
        }
        ("raw.githubusercontent.com", [owner, name, rest @ ..])
        | ("codeload.github.com", [owner, name, _, rest @ ..]) => {
            return git(github(owner, name), StartOfPath, rest);
        }
        ("gist.github.com", [id] | [_, id]) => {
            return git(format!("https://gist.github.com/{id}"), Default, &[]);
        }
        ("github.com", [_, _, "archive", rest @ ..]) => {
            let name = decoded(&rest.join("/"));
            let name = name.trim_end_matches(".zip").trim_end_matches(".tar.gz");
            return git(first(2), Named(name.to_owned()), &[]);
        }
        ("github.com", [_, _, "releases", "tag", rest @ ..] | [_, _, "commit", rest @ ..]) => {
            return git(first(2), Named(decoded(&rest.join("/"))), &[]);
        }
        ("github.com", ["user-attachments", ..] | [_, _, "files", ..])
        | (_, [_, _, "releases", "download", ..] | [_, _, "releases", "latest", "download", ..]) => {
            return Ok(None);
        }
        ("skills.sh" | "github.com" | "gitlab.com" | "bitbucket.org", [] | [_]) => {
            return Err(Error::new(ErrorKind::Usage, msg!("source-link-too-short")));
        }
        _ => {}
    }
    // GitLab, where groups nest to any depth.
    if let Some(dash) = position("-").filter(|dash| *dash >= 2) {
        return match &parts[dash + 1..] {
            ["tree" | "blob" | "raw" | "commit" | "tags", rest @ ..] => {
                git(first(dash), StartOfPath, rest)
            }
            _ if is_download(url.path()) => Ok(None),
            _ => git(first(dash), Default, &[]),
        };
    }
    // Azure.
    if let Some(marker) = position("_git").filter(|marker| marker + 1 < parts.len()) {
        let revision = match query("version").as_deref().and_then(|v| v.split_at_checked(2)) {
            Some(("GB", branch)) => Named(format!("refs/heads/{branch}")),
            Some(("GT", tag)) => Named(format!("refs/tags/{tag}")),
            Some(("GC", commit)) => Named(commit.to_owned()),
            _ => Default,
        };
        let path = inner_path(&query("path").unwrap_or_default())?;
        return Ok(Some(Source { revision, path, ..Source::at(Place::Git(first(marker + 2))) }));
    }
    match (bare_host(url), &parts[..]) {
        // Bitbucket on a company's own server.
        (_, ["projects", project, "repos", name, rest @ ..]) => {
            let address = repository(url, &["scm", project, &format!("{name}.git")]);
            let path = match rest {
                ["browse" | "raw", path @ ..] => path,
                _ => &[],
            };
            git(address, query("at").map_or(Default, Named), path)
        }
        ("bitbucket.org", [_, _, "src" | "raw" | "branch", rest @ ..])
        // Gitea, then GitHub and its look-alikes.
        | (_, [_, _, "src" | "raw" | "media", "branch" | "tag" | "commit", rest @ ..])
        | (_, [_, _, "tree" | "blob" | "raw", rest @ ..]) => git(first(2), StartOfPath, rest),
        ("gitlab.com", _) if position("uploads").is_none() => git(first(parts.len()), Default, &[]),
        ("github.com", [_, _, ..]) | ("bitbucket.org" | "codeberg.org", [_, _]) => {
            git(first(2), Default, &[])
        }
        _ => Ok(None),
    }
}
