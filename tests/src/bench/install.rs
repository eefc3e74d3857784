//! One skill from a repository of about 10 MB, beside `skills add` and a shallow clone.

use std::process::{Command, Stdio};

use super::list::installer;
use super::report::{Report, medians, time};
use crate::servers::{Repositories, Web};
use crate::{Home, program};

const SKILLS: usize = 20;

pub(super) fn run(report: &mut Report) {
    let repositories = Repositories::new();
    let repository = repositories.create("office.git");
    for number in 0..SKILLS {
        let folder = format!("skills/skill-{number}");
        repository.skill(&folder, "Does one job of the office.");
        for page in 0..15 {
            let line = |at| {
                format!("Step {at} of page {page} for skill {number}: check it, then go on.\n")
            };
            let text: String = (0..130).map(line).collect();
            repository.write(&format!("{folder}/references/{page}.md"), text);
        }
        repository.noise(&format!("{folder}/assets/template.bin"), 380_000);
    }
    repository.commit();
    repository.git(&["gc", "--quiet"]);
    let web = Web::http().with_git(&repositories);
    let link = web.url("/office.git");

    // Each starts from a new home, and must leave the skill at `file`.
    let taken = |command: &dyn Fn(&Home) -> Command, args: &str, file: &str| {
        let home = Home::new();
        home.folder("home/.claude");
        home.folder("home/.codex");
        let mut command = command(&home);
        command.args(args.split(' ')).stdout(Stdio::null()).stderr(Stdio::null());
        let taken = time(|| assert!(command.status().unwrap().success(), "{command:?} failed"));
        assert!(home.path(file).is_file(), "{command:?} did not bring the skill");
        taken
    };
    let added = "home/.claude/skills/skill-7/SKILL.md";
    let clone = || {
        let args = format!("clone --depth 1 {link} clone");
        taken(&|home| home.command("git"), &args, "clone/skills/skill-7/SKILL.md")
    };
    let theirs = || {
        let args = format!("add {link} --skill skill-7 -g -y -a claude-code codex");
        taken(&installer, &args, added)
    };
    let ours = || {
        let args = format!("install {link} --skill skill-7 --yes");
        taken(&|home| home.command(program("skillporch")), &args, added)
    };
    let [clone, theirs, ours] = medians(9, [&clone, &theirs, &ours]);

    report.figure("`git clone --depth 1`, 10 MB", clone, "ms");
    report.figure("`skills add`, one skill of it", theirs, "ms");
    report.figure("`skillporch install`, one skill of it", ours, "ms");
    report.at_least("Faster than `skills add` by", theirs / ours, "times", 1.0);
    report.at_most("Against the clone it takes", ours / clone, "times", 1.5);
}
