//! The text of a skill or a command, often with one of the mistakes that people make.

use super::Builder;

const ODD_NAMES: [&str; 6] = ["My Skill", "café", "123", "a:b", "x/y", "_x"];

impl Builder {
    /// Writes a skill into the folder, unless one is there.
    pub(super) fn skill(&mut self, folder: &str) {
        let spelling = match self.rng.u8(..40) {
            0 => self.pick(&["skill.md", "Skill.md", "SKILL.md.txt", "SKILL.md.disabled"]),
            _ => "SKILL.md",
        };
        let file = format!("{folder}/{spelling}");
        if !self.is_free(&file) || self.folders.iter().any(|known| known == folder) {
            return;
        }
        let name = match self.rng.u8(..40) {
            0..=4 => self.name().into(),
            5..=7 => self.pick(&ODD_NAMES).into(),
            8 => "long-".repeat(13) + "name",
            _ => folder.rsplit('/').next().unwrap().trim_start_matches('.').to_owned(),
        };
        let content = self.content(Some(&name));
        self.home.write(&file, content);
        if self.chance(5) {
            let policy = "policy:\n  allow_implicit_invocation: false\n";
            self.home.write(&format!("{folder}/agents/openai.yaml"), policy);
        }
        self.folders.push(folder.into());
    }

    pub(super) fn commands(&mut self, folder: &str) {
        for _ in 0..self.rng.u8(1..=3) {
            let group = self.pick(&["", "", "", "group/"]);
            let file = format!("{folder}/{group}{}.md", self.name());
            let name = self.chance(25).then(|| self.name());
            if self.is_free(&file) {
                let content = self.content(name);
                self.home.write(&file, content);
            }
        }
    }

    /// The description and the first line of the body both tell this copy from all others.
    pub(super) fn content(&mut self, name: Option<&str>) -> Vec<u8> {
        self.copies += 1;
        let about = format!("Copy {:03} of this home", self.copies);
        let name = name.map(|name| format!("name: {name}\n")).unwrap_or_default();
        let description = format!("description: {about}\n");
        let extra = match self.rng.u8(..40) {
            0..=2 => "disable-model-invocation: true\n",
            3 => "user-invocable: false\n",
            4 => "paths: \"docs/**\"\n",
            5 => "metadata:\n  version: \"1.0\"\n",
            _ => "",
        };
        let body = format!("{about}, in its body.\n");
        let with = |header: &str| format!("---\n{header}{extra}---\n\n{body}");
        let sound = with(&format!("{name}{description}"));
        let text = match self.rng.u8(..70) {
            0 => sound.replace('\n', "\r\n"),
            1 => format!("\u{feff}{sound}"),
            2 => {
                return format!("\u{feff}{sound}")
                    .encode_utf16()
                    .flat_map(u16::to_le_bytes)
                    .collect();
            }
            3 => return [sound.as_bytes(), b"Caf\xe9\n"].concat(),
            4 => with(&format!("{name}description: {about}. Use when: asked\n")),
            5 => with(&format!("{name}description: {about} #1 choice\n")),
            6 => with(&format!("{name}{description}tags: [one, two\n")),
            7 => with(&format!("{name}{description}{description}")),
            8 => with(&description),
            9 => with(&name),
            10 => with(&format!("{name}description: \"\"\n")),
            11 => with(&format!("{name}description:\n")),
            12 => body,
            13 => String::new(),
            14 => format!("\n{sound}"),
            15 => format!("---\n{name}{description}{extra}\n{body}"),
            16 => with(&format!("{name}description: {about}{}\n", " and more".repeat(120))),
            17 => with(&format!("{name}description: >\n  {about},\n  folded\n")),
            _ => sound,
        };
        text.into_bytes()
    }
}
