//! The Add screen: from what was pasted to a plan.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::errand::{Errand, Reached};
use super::offer::{Candidate, Download, Installed, Presence, expired};
use super::place::AddOrder;
use crate::difference::{Comparison, compare};
use crate::disk::RealDisk;
use crate::engine::{Engine, Opened, Proposal};
use crate::error::Result;
use crate::inventory::SkillFile;
use crate::review::{Concern, Review};
use crate::source::{Context, Outcome, Source, directory, fetch};
use crate::tokens::Tokens;
use crate::view::{FileRow, FileView, Fullness};

const MAX_DESCRIPTION_BYTES: usize = 1024;

commands! { "add":
    fn publishers() -> Vec<Lead>;
    fn understand(text: String) -> Typed;
    fn are_skills(tickets: Vec<String>) -> bool;
    fn search_directory(errand: Errand, words: String) -> Reached<Vec<Lead>>;
    fn open_source(errand: Errand, wanted: WantedSource) -> Reached<u32>;
    fn close_source(download: u32) -> ();
    fn offer(download: u32, project: Option<String>) -> OfferView;
    fn offered_summary(download: u32, number: usize) -> OfferedSummary;
    fn offered_page(download: u32, number: usize) -> OfferedPage;
    fn offered_file(download: u32, number: usize, name: String) -> FileView;
    fn offered_clash(download: u32, number: usize, project: Option<String>) -> Option<OfferedClash>;
    fn offered_alarms(download: u32, numbers: Vec<usize>) -> Vec<OfferedAlarm>;
    fn foresee_add(download: u32, order: AddOrder) -> Vec<ListAfterAdding>;
    fn plan_add(download: u32, order: AddOrder) -> Proposal;
}

/// Somewhere to look: a publisher, or a hit of a search.
#[derive(Debug, Serialize, TS)]
pub(crate) struct Lead {
    name: String,
    about: String,
    link: String,
}

#[derive(Debug, Serialize, TS)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub(crate) enum Typed {
    Link,
    Words,
    /// The page may not name a path, so the person confirms it in the picker, which opens there.
    Path {
        start: String,
        is_file: bool,
    },
}

#[derive(Debug, Deserialize, TS)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub(crate) enum WantedSource {
    Link {
        text: String,
    },
    Files {
        tickets: Vec<String>,
    },
    /// One of [`OfferView::elsewhere`].
    Listed {
        download: u32,
        number: usize,
    },
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct OfferView {
    source: String,
    notices: Vec<String>,
    /// Those that the link points at come first.
    skills: Vec<OfferRow>,
    /// The names of plugins that the source lists but keeps in other places.
    elsewhere: Vec<String>,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct OfferRow {
    number: usize,
    name: String,
    description: Option<String>,
    /// Inside the source. Given only where it tells namesakes apart.
    path: Option<String>,
    /// It needs no choosing.
    meant: bool,
    /// Of its name, it is the one that choosing all takes.
    preferred: bool,
    presence: OfferPresence,
    /// The id of the installed skill, if this is another version of it.
    update_of: Option<String>,
}

#[derive(Debug, Serialize, TS)]
#[serde(rename_all = "snake_case")]
enum OfferPresence {
    New,
    Added,
    Clash,
    Rival,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct OfferedSummary {
    review: Review,
    tokens: Tokens,
    notices: Vec<String>,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct OfferedPage {
    review: Review,
    /// Sanitised.
    html: String,
    files: Vec<FileRow>,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct OfferedClash {
    /// The installed one is on the left.
    comparison: Comparison,
    /// What to call the installed one.
    installed: String,
    /// The name that it would get if both were kept.
    other_name: String,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct OfferedAlarm {
    number: usize,
    name: String,
    review: Review,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct ListAfterAdding {
    assistant: String,
    percent_before: usize,
    after: Fullness,
}

impl Engine {
    fn publishers(&self) -> Result<Vec<Lead>> {
        let leads = directory::publishers().into_iter().map(|publisher| Lead {
            name: publisher.link.split_once('/').map_or(publisher.link, |(_, name)| name).into(),
            about: self.say(&publisher.about),
            link: publisher.link.into(),
        });
        Ok(leads.collect())
    }

    fn typed(&self, text: &str) -> Result<Source> {
        Source::parse(text, &self.machine, &self.machine.home)
    }

    fn understand(&self, text: String) -> Result<Typed> {
        let source = self.typed(&text)?;
        Ok(match (source.local_path(), source.search_words()) {
            (Some(path), _) => Typed::Path {
                is_file: Source::looks_like_a_file(&path),
                start: path.to_string_lossy().into(),
            },
            (_, Some(_)) => Typed::Words,
            _ => Typed::Link,
        })
    }

    /// Whether what was dropped is for the Add screen. Any other folder is a project.
    fn are_skills(&self, tickets: Vec<String>) -> Result<bool> {
        let paths = tickets.iter().map(|ticket| self.redeem(ticket)).collect::<Result<Vec<_>>>()?;
        Ok(paths.iter().any(|path| path.is_file() || path.join(crate::skill::FILE_NAME).exists()))
    }

    fn search_directory(&self, errand: Errand, words: String) -> Result<Reached<Vec<Lead>>> {
        let address = self.source_settings()?.directory;
        let lead = |hit: directory::Hit| {
            let about = msg!("install-hit", source = hit.source.label(), count = hit.installs);
            Lead { name: hit.name, about: self.say(&about), link: hit.link }
        };
        self.for_window(&errand, |context| {
            let hits = directory::search(&address, &words, context)?;
            Ok(hits.map(|hits| hits.into_iter().map(lead).collect()))
        })
    }

    /// Gives the number of the download.
    fn open_source(&self, errand: Errand, wanted: WantedSource) -> Result<Reached<u32>> {
        let sources = match wanted {
            WantedSource::Link { text } => {
                let source = Some(self.typed(&text)?).filter(|it| it.local_path().is_none());
                vec![source.ok_or_else(|| crate::engine::bad_call("a path needs a ticket"))?]
            }
            WantedSource::Files { tickets } => {
                let local = |ticket: &String| Ok(Source::local(&self.redeem(ticket)?));
                tickets.iter().map(local).collect::<Result<_>>()?
            }
            WantedSource::Listed { download, number } => {
                let download = self.download(download)?;
                vec![download.elsewhere().nth(number).ok_or_else(expired)?.source.clone()]
            }
        };
        self.for_window(&errand, |context| {
            Ok(fetch_together(&sources, context)?.map(|download| self.keep_download(download)))
        })
    }

    fn close_source(&self, download: u32) -> Result<()> {
        self.drop_download(download);
        Ok(())
    }

    fn offer(&self, download: u32, project: Option<String>) -> Result<OfferView> {
        let download = self.download(download)?;
        let (snapshot, records) =
            (self.snapshot(self.project(project)?.as_deref()), self.records());
        let installed = Installed::new(&snapshot, &records);
        let numbers = |all: Vec<Candidate>| all.iter().map(|it| it.number).collect::<Vec<_>>();
        let meant = numbers(Candidate::one_of_each_name(download.meant()));
        let preferred = numbers(Candidate::one_of_each_name(download.candidates().collect()));
        let mut bearers = HashMap::<_, usize>::new();
        download
            .candidates()
            .for_each(|it| *bearers.entry(it.found.name.to_lowercase()).or_default() += 1);

        let row = |candidate: Candidate| {
            let (found, number) = (candidate.found, candidate.number);
            // One that cannot be unpacked says so in its own summary.
            let (presence, update_of) = match installed.presence(candidate).unwrap_or(Presence::New)
            {
                Presence::New => (OfferPresence::New, None),
                Presence::Added(_) => (OfferPresence::Added, None),
                Presence::Rival(_) => (OfferPresence::Rival, None),
                Presence::Clash(index) => {
                    let is_update = installed.is_other_version(index, candidate);
                    (OfferPresence::Clash, is_update.then(|| snapshot.inventory.skills[index].id()))
                }
            };
            let shorten =
                |text: &String| text[..text.floor_char_boundary(MAX_DESCRIPTION_BYTES)].into();
            OfferRow {
                number,
                name: found.name.clone(),
                description: found.description.as_ref().map(shorten),
                path: (bearers[&found.name.to_lowercase()] > 1).then(|| found.path.clone()),
                meant: meant.binary_search(&number).is_ok(),
                preferred: preferred.binary_search(&number).is_ok(),
                presence,
                update_of,
            }
        };
        let mut skills: Vec<_> = download.candidates().map(row).collect();
        skills.sort_by_cached_key(|row| (!row.meant, row.name.to_lowercase(), !row.preferred));
        Ok(OfferView {
            source: download.label.clone(),
            notices: download.notices().map(|notice| self.say(notice)).collect(),
            skills,
            elsewhere: download.elsewhere().map(|it| it.name.clone()).collect(),
        })
    }

    fn with_opened<T>(
        &self,
        download: u32,
        number: usize,
        read: impl FnOnce(Candidate, &Opened) -> Result<T>,
    ) -> Result<T> {
        let download = self.download(download)?;
        let candidate = download.candidate(number)?;
        let file = SkillFile::at(&RealDisk, &candidate.unpack()?.join(crate::skill::FILE_NAME));
        read(candidate, &Opened::of(&RealDisk, &file))
    }

    fn offered_summary(&self, download: u32, number: usize) -> Result<OfferedSummary> {
        self.with_opened(download, number, |candidate, opened| {
            let inner = Some(candidate.inner_skills()).filter(|count| *count > 0);
            let inner = inner.map(|count| msg!("install-holds-others", count = count));
            let notices = candidate.found.notices.iter().chain(&inner);
            Ok(OfferedSummary {
                review: candidate.review(self.words())?.clone(),
                tokens: self.tokens(opened),
                notices: notices.map(|notice| self.say(notice)).collect(),
            })
        })
    }

    fn offered_page(&self, download: u32, number: usize) -> Result<OfferedPage> {
        self.with_opened(download, number, |candidate, opened| {
            let review = candidate.review(self.words())?.clone();
            Ok(OfferedPage {
                review,
                html: self.instructions(opened),
                files: self.file_rows(&opened.bundle),
            })
        })
    }

    fn offered_file(&self, download: u32, number: usize, name: String) -> Result<FileView> {
        self.file_view(&self.download(download)?.candidate(number)?.bundle()?, &name)
    }

    /// None once nothing stands in its way.
    fn offered_clash(
        &self,
        download: u32,
        number: usize,
        project: Option<String>,
    ) -> Result<Option<OfferedClash>> {
        let download = self.download(download)?;
        let candidate = download.candidate(number)?;
        let (snapshot, records) =
            (self.snapshot(self.project(project)?.as_deref()), self.records());
        let installed = Installed::new(&snapshot, &records);
        let (Presence::Clash(index) | Presence::Rival(index)) = installed.presence(candidate)?
        else {
            return Ok(None);
        };
        let skill = &snapshot.inventory.skills[index];
        Ok(Some(OfferedClash {
            comparison: compare(&skill.file().bundle(&RealDisk), &candidate.bundle()?),
            installed: self.say(&msg!(
                "install-installed-one",
                scope = serde_json::json!(skill.scope).as_str().unwrap_or_default()
            )),
            other_name: installed.free_names(&candidate.found.name).next().unwrap_or_default(),
        }))
    }

    fn offered_alarms(&self, download: u32, numbers: Vec<usize>) -> Result<Vec<OfferedAlarm>> {
        let (download, mut alarms) = (self.download(download)?, Vec::new());
        for number in numbers {
            let candidate = download.candidate(number)?;
            let review = candidate.review(self.words())?;
            if review.level == Concern::Alarm {
                let name = candidate.found.name.clone();
                alarms.push(OfferedAlarm { number, name, review: review.clone() });
            }
        }
        Ok(alarms)
    }

    /// For each chosen assistant that has a limit.
    fn foresee_add(&self, download: u32, order: AddOrder) -> Result<Vec<ListAfterAdding>> {
        let placing = self.place_skills(&*self.download(download)?, &order)?;
        let after = placing.work.after();
        let pairs =
            placing.chosen_in(&placing.work.before).into_iter().zip(placing.chosen_in(&after));
        let lists = pairs.filter_map(|(old, new)| {
            Some(ListAfterAdding {
                assistant: new.name().into(),
                percent_before: self.fullness(old.resolution.budget?).percent,
                after: self.fullness(new.resolution.budget?),
            })
        });
        Ok(lists.collect())
    }

    fn plan_add(&self, download: u32, order: AddOrder) -> Result<Proposal> {
        self.propose_adding(&*self.download(download)?, &order, |_, _| Ok(()))
    }
}

/// Of several that were dropped together, one that holds no skill does not stop the others.
fn fetch_together(sources: &[Source], context: &Context) -> Result<Outcome<Download>> {
    let (mut parts, mut failures) = (Vec::new(), Vec::new());
    for source in sources {
        match fetch(source, context) {
            Ok(Outcome::Fetched(part)) => parts.push(part),
            Ok(question) => {
                return Ok(question.map(|part| Download::new(source.label(), vec![part])));
            }
            Err(error) => failures.push(error),
        }
    }
    let Some(first) = parts.first_mut() else {
        return Err(failures.into_iter().next().unwrap_or_else(expired));
    };
    first.notices.extend(failures.into_iter().map(|error| error.message));
    let labels: Vec<_> = sources.iter().map(Source::label).collect();
    Ok(Outcome::Fetched(Download::new(labels.join(", "), parts)))
}
