//! Plugins and extensions, laid out as each assistant's own installer leaves them.

use serde_json::{Value, json};

use super::Builder;

const PLUGINS: [&str; 2] = ["kit", "office"];
const WHEN: &str = "2026-01-01T00:00:00.000Z";

impl Builder {
    pub(super) fn add_plugins(&mut self) {
        let installers: [fn(&mut Self, &str); 4] =
            [Self::claude_plugin, Self::codex_plugin, Self::gemini_extension, Self::copilot_plugin];
        for install in installers {
            for plugin in PLUGINS {
                if self.chance(35) {
                    install(self, plugin);
                }
            }
        }
    }

    /// A skill folder that is also a plugin.
    pub(super) fn plugin_folder(&mut self, folder: &str) {
        let name = format!("bundle{}", self.copies);
        self.skill(folder);
        self.set(&format!("{folder}/.claude-plugin/plugin.json"), &["name"], name.clone());
        self.plugin_skills(&format!("{folder}/skills"));
        if self.chance(25) {
            let id = format!("{name}@skills-dir");
            self.set(&format!("{}/settings.json", self.claude), &["enabledPlugins", &id], false);
        }
    }

    fn plugin_skills(&mut self, folder: &str) {
        for _ in 0..self.rng.u8(1..=2) {
            let group = self.pick(&["", "", "", "", "", "group/"]);
            let name = self.name();
            self.skill(&format!("{folder}/{group}{name}"));
        }
    }

    fn plugin(&mut self, folder: &str, name: &str, manifest: &str) {
        let manifest = format!("{folder}/{manifest}");
        match self.rng.u8(..10) {
            0 => {}
            1 => self.set(&manifest, &["name"], format!("{name}-renamed")),
            2..=3 => {
                let paths = self.pick(&[json!("./more"), json!(["./more", "./single"])]);
                self.set(&manifest, &[], json!({"name": name, "skills": paths}));
                self.plugin_skills(&format!("{folder}/more"));
                self.skill(&format!("{folder}/single"));
            }
            _ => self.set(&manifest, &["name"], name),
        }
        if self.chance(10) {
            self.skill(folder);
        } else {
            self.plugin_skills(&format!("{folder}/skills"));
        }
        if self.chance(30) {
            self.commands(&format!("{folder}/commands"));
        }
    }

    /// Mostly on, sometimes off, sometimes not mentioned.
    fn switch(&mut self) -> Option<bool> {
        self.pick(&[Some(true), Some(true), Some(true), Some(true), Some(false), None])
    }

    fn marketplace(&mut self, folder: &str, market: &str, plugin: &str) {
        let plugins = json!([{"name": plugin, "source": format!("./{plugin}")}]);
        let listing = json!({"name": market, "owner": {"name": "Test"}, "plugins": plugins});
        self.set(&format!("{folder}/.claude-plugin/marketplace.json"), &[], listing);
    }

    /// A marketplace on this computer, whose plugin is read in place. Returns its source record.
    fn local_marketplace(&mut self, folder: &str, market: &str, plugin: &str) -> Value {
        self.marketplace(folder, market, plugin);
        self.plugin(&format!("{folder}/{plugin}"), plugin, ".claude-plugin/plugin.json");
        json!({"source": "directory", "path": self.home.arg(folder)})
    }

    fn claude_plugin(&mut self, plugin: &str) {
        let (market, base) = (format!("{plugin}-market"), format!("{}/plugins", self.claude));
        let (id, settings) =
            (format!("{plugin}@{market}"), format!("{}/settings.json", self.claude));
        let cache = format!("{base}/cache/{market}/{plugin}/1.0.0");
        self.plugin(&cache, plugin, ".claude-plugin/plugin.json");
        let record =
            json!([{"scope": "user", "installPath": self.home.arg(&cache), "version": "1.0.0"}]);
        self.set(&format!("{base}/installed_plugins.json"), &["version"], 2);
        self.set(&format!("{base}/installed_plugins.json"), &["plugins", &id], record);

        let (source, location) = if self.chance(30) {
            let folder = format!("home/markets/claude-{plugin}");
            let source = self.local_marketplace(&folder, &market, plugin);
            self.set(&settings, &["extraKnownMarketplaces", &market, "source"], source.clone());
            (source, folder)
        } else {
            let folder = format!("{base}/marketplaces/{market}");
            self.marketplace(&folder, &market, plugin);
            (json!({"source": "github", "repo": "example/market"}), folder)
        };
        if self.chance(90) {
            let location = self.home.arg(&location);
            let known = json!({"source": source, "installLocation": location, "lastUpdated": WHEN});
            self.set(&format!("{base}/known_marketplaces.json"), &[&market], known);
        }
        if let Some(on) = self.switch() {
            self.set(&settings, &["enabledPlugins", &id], on);
        }
        if self.chance(25) {
            let on = self.chance(50);
            self.set(
                &format!("{}/.claude/settings.json", self.start),
                &["enabledPlugins", &id],
                on,
            );
        }
    }

    fn codex_plugin(&mut self, plugin: &str) {
        let manifest = self.pick(&[".codex-plugin/plugin.json", ".claude-plugin/plugin.json"]);
        let versions: [&[&str]; 4] =
            [&["1.0.0"], &["1.0.0"], &["1.9.0", "1.10.0"], &["2.0.0", "local"]];
        for version in self.pick(&versions) {
            let folder = format!("{}/plugins/cache/market/{plugin}/{version}", self.codex);
            self.plugin(&folder, plugin, manifest);
        }
        let table = |on| format!("[plugins.\"{plugin}@market\"]\nenabled = {on}\n\n");
        if let Some(on) = self.switch() {
            self.append_toml(&format!("{}/config.toml", self.codex), &table(on));
        }
        if self.chance(20) {
            self.append_toml(&format!("{}/.codex/config.toml", self.start), &table(false));
        }
    }

    fn gemini_extension(&mut self, name: &str) {
        let extensions = format!("{}/extensions", self.gemini);
        let mut folder = format!("{extensions}/{name}{}", self.pick(&["", "", "-main"]));
        if self.chance(25) {
            let source = format!("home/extensions/{name}");
            let record = json!({"source": self.home.arg(&source), "type": "link"});
            self.set(&format!("{folder}/.gemini-extension-install.json"), &[], record);
            folder = source;
        }
        let manifest = format!("{folder}/gemini-extension.json");
        match self.rng.u8(..10) {
            0 => {}
            1 => self.set(&manifest, &["name"], name),
            _ => self.set(&manifest, &[], json!({"name": name, "version": "1.0.0"})),
        }
        self.plugin_skills(&format!("{folder}/skills"));
        if self.chance(40) {
            let [home, top, start] =
                ["home", &self.top, &self.start].map(|path| self.home.arg(path));
            let rules = self.pick(&[
                json!([format!("!{home}/*")]),
                json!([format!("!{top}/")]),
                json!([format!("{home}/*"), format!("!{top}/*")]),
                json!([format!("!{home}/*"), format!("{start}/*")]),
            ]);
            self.set(
                &format!("{extensions}/extension-enablement.json"),
                &[name, "overrides"],
                rules,
            );
        }
    }

    fn copilot_plugin(&mut self, plugin: &str) {
        let (market, settings) =
            (format!("{plugin}-market"), format!("{}/settings.json", self.copilot));
        let is_direct = self.chance(25);
        if !is_direct && self.chance(30) {
            let source =
                self.local_marketplace(&format!("home/markets/copilot-{plugin}"), &market, plugin);
            self.set(&settings, &["extraKnownMarketplaces", &market, "source"], source);
        } else {
            let (parent, market) = if is_direct { ("_direct", "") } else { (&*market, &*market) };
            let folder = format!("{}/installed-plugins/{parent}/{plugin}", self.copilot);
            let manifest = self.pick(&["plugin.json", ".claude-plugin/plugin.json"]);
            self.plugin(&folder, plugin, manifest);
            let record = json!({
                "name": plugin, "marketplace": market, "installed_at": WHEN,
                "cache_path": self.home.arg(&folder), "enabled": self.chance(80),
            });
            let config = self.json.entry(format!("{}/config.json", self.copilot)).or_default();
            let mut records = config["installedPlugins"].as_array().cloned().unwrap_or_default();
            records.push(record);
            config["installedPlugins"] = records.into();
        }
        if let Some(on) = self.switch().filter(|_| !is_direct) {
            self.set(&settings, &["enabledPlugins", &format!("{plugin}@{market}")], on);
        }
    }
}
