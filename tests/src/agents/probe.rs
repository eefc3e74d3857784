//! How each assistant is started, inside the sandbox, so that it shows its prompt.

use std::error::Error;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};
use std::time::{Duration, Instant};

use regex::Regex;
use serde_json::{Value, json};

use super::model::{MockModel, texts};
use super::{Agent, Entry, prompt};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const PATIENCE: Duration = Duration::from_secs(180);
const KEY: &str = "dummy";

/// `agent-probe AGENT PREFIX`: prints the assistant's entries as JSON.
pub fn probe_main() -> ExitCode {
    match probe() {
        Ok(entries) => {
            println!("{}", json!(entries));
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn probe() -> Result<Vec<Entry>> {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let [agent, prefix] = &args[..] else { return Err("usage: agent-probe AGENT PREFIX".into()) };
    let agent = Agent::from_id(agent).ok_or("no such assistant")?;
    refuse_a_network()?;
    let probe =
        Probe { modules: Path::new(prefix).join("node_modules"), model: MockModel::start()? };
    let mut entries = match agent {
        Agent::Claude => probe.claude(),
        Agent::Codex => probe.codex(),
        Agent::Gemini => probe.gemini(),
        Agent::OpenCode => probe.opencode(),
        Agent::Copilot => probe.copilot(),
    }?;
    for entry in &mut entries {
        let file = |path: PathBuf| if path.is_dir() { path.join("SKILL.md") } else { path };
        entry.path = entry.path.take().and_then(|path| file(path).canonicalize().ok());
    }
    Ok(entries)
}

/// Outside the sandbox there is a route; inside there is only loopback, which needs none.
fn refuse_a_network() -> Result<()> {
    if fs::read_to_string("/proc/net/route")?.lines().count() > 1 {
        return Err("there is a network here: start this through agents::ask".into());
    }
    Ok(())
}

/// Gemini CLI takes its way of signing in from the user's settings. These are the copy's.
fn sign_in_to_gemini() -> Result<()> {
    let home = std::env::var("GEMINI_CLI_HOME").or_else(|_| std::env::var("HOME"))?;
    let folder = Path::new(&home).join(".gemini");
    let file = folder.join("settings.json");
    let text = fs::read_to_string(&file).unwrap_or("{}".into());
    let string_or_comment = Regex::new(r#"("(?:\\.|[^"\\])*")|//.*|/\*(?s:.*?)\*/"#)?;
    let mut settings: Value = serde_json::from_str(&string_or_comment.replace_all(&text, "$1"))?;
    settings["security"]["auth"] = json!({"selectedType": "gemini-api-key"});
    settings["privacy"]["usageStatisticsEnabled"] = false.into();
    settings["general"]["enableAutoUpdate"] = false.into();
    settings["general"]["enableAutoUpdateNotification"] = false.into();
    fs::create_dir_all(folder)?;
    Ok(fs::write(file, settings.to_string())?)
}

struct Probe {
    modules: PathBuf,
    model: MockModel,
}

/// What a run left behind: the prompt if the model was called, and the program's own output.
struct Run {
    prompt: Option<Vec<String>>,
    output: String,
    errors: String,
}

impl Run {
    fn prompt(self) -> Result<Vec<String>> {
        let Self { prompt, output, errors } = self;
        Ok(prompt.ok_or(format!("the model was never called:\n{output}{errors}"))?)
    }

    fn json(self) -> Result<Value> {
        let Self { output, errors, .. } = self;
        Ok(serde_json::from_str(&output).map_err(|_| format!("no JSON in:\n{output}{errors}"))?)
    }
}

impl Probe {
    fn claude(&self) -> Result<Vec<Entry>> {
        let mut claude = Command::new(self.package("@anthropic-ai/claude-code").join("claude"));
        claude.args(["-p", "hi"]).envs([
            ("ANTHROPIC_BASE_URL", &*self.model.url),
            ("ANTHROPIC_API_KEY", KEY),
            ("CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC", "1"),
            ("DISABLE_AUTOUPDATER", "1"),
        ]);
        Ok(prompt::claude(&self.run(&mut claude)?.prompt()?))
    }

    /// Codex can print its prompt without calling a model.
    fn codex(&self) -> Result<Vec<Entry>> {
        let vendor = self.package("@openai/codex").join("vendor");
        let target = fs::read_dir(vendor)?.next().ok_or("Codex has no program")??.path();
        let mut codex = Command::new(target.join("bin/codex"));
        codex.args(["debug", "prompt-input"]).env("OPENAI_API_KEY", KEY);
        let server = format!("openai_base_url=\"{}/v1\"", self.model.url);
        for setting in ["analytics.enabled=false", "check_for_update_on_startup=false", &server] {
            codex.args(["-c", setting]);
        }
        Ok(prompt::codex(&texts(&self.run(codex.arg("hi"))?.json()?)))
    }

    fn gemini(&self) -> Result<Vec<Entry>> {
        sign_in_to_gemini()?;
        let gemini = |args: &[&str]| {
            let mut node = Command::new(self.package("node").join("bin/node"));
            node.arg(self.modules.join("@google/gemini-cli/bundle/gemini.js")).args(args);
            node.envs([
                ("GOOGLE_GEMINI_BASE_URL", &*self.model.url),
                ("GEMINI_API_KEY", KEY),
                ("GEMINI_CLI_NO_RELAUNCH", "true"),
            ]);
            self.run(&mut node)
        };
        let run = gemini(&["-m", "gemini-2.5-pro", "-p", "hi"])?;
        if run.prompt.is_none() && run.errors.contains("trusted directory") {
            // Only an interactive session starts here. The list shows what that one would get.
            let list = gemini(&["skills", "list", "--all"])?;
            if !list.output.contains("Location:") {
                return Err(format!("not even a built-in skill is listed:\n{}", list.errors).into());
            }
            return Ok(prompt::gemini_list(&list.output));
        }
        Ok(prompt::tagged(&run.prompt()?))
    }

    fn opencode(&self) -> Result<Vec<Entry>> {
        let config = json!({"autoupdate": false, "share": "disabled", "provider": {"mock": {
            "npm": "@ai-sdk/openai-compatible",
            "models": {"mock": {}},
            "options": {"baseURL": format!("{}/v1", self.model.url), "apiKey": KEY},
        }}});
        let mut opencode = Command::new(self.package("opencode").join("bin/opencode"));
        opencode.args(["run", "-m", "mock/mock", "--title", "test", "hi"]).envs([
            ("OPENCODE_CONFIG_CONTENT", &*config.to_string()),
            ("OPENCODE_DISABLE_AUTOUPDATE", "1"),
            ("OPENCODE_DISABLE_MODELS_FETCH", "1"),
            ("OPENCODE_DISABLE_LSP_DOWNLOAD", "1"),
            ("npm_config_offline", "true"),
        ]);
        Ok(prompt::tagged(&self.run(&mut opencode)?.prompt()?))
    }

    fn copilot(&self) -> Result<Vec<Entry>> {
        let copilot = |args: &[&str]| {
            let mut copilot = Command::new(self.package("@github/copilot").join("copilot"));
            copilot.args(args).envs([
                ("COPILOT_OFFLINE", "true"),
                ("COPILOT_AUTO_UPDATE", "false"),
                ("COPILOT_MODEL", "gpt-4.1"),
                ("COPILOT_PROVIDER_BASE_URL", &format!("{}/v1", self.model.url)),
                ("COPILOT_PROVIDER_API_KEY", KEY),
            ]);
            self.run(&mut copilot)
        };
        let mut entries = prompt::tagged(&copilot(&["-p", "hi"])?.prompt()?);
        // The prompt says only "project" or "user". The list knows the folders, but of a name
        // that it has twice it does not say which is meant.
        let list = copilot(&["skill", "list", "--json"])?.json()?;
        let list = list.as_array().ok_or("Copilot's list is not an array")?;
        for entry in &mut entries {
            let named: Vec<_> = list.iter().filter(|skill| skill["name"] == *entry.name).collect();
            if let [skill] = named[..] {
                entry.path = skill["path"].as_str().map(PathBuf::from);
            }
        }
        Ok(entries)
    }

    /// The folder of the package that holds a program for this processor.
    fn package(&self, stem: &str) -> PathBuf {
        let processor = if cfg!(target_arch = "aarch64") { "arm64" } else { "x64" };
        self.modules.join(format!("{stem}-linux-{processor}"))
    }

    /// Runs until the program ends or has sent its prompt.
    fn run(&self, command: &mut Command) -> Result<Run> {
        // Some assistants exit before a long write to a pipe has finished.
        let [output, errors] = ["output", "errors"].map(|name| std::env::temp_dir().join(name));
        command.stdin(Stdio::null()).stdout(File::create(&output)?).stderr(File::create(&errors)?);
        self.model.prompts.try_iter().for_each(drop);
        let mut child = command.spawn().map_err(|error| {
            format!("{:?}: {error}. Run scripts/install-agents", command.get_program())
        })?;
        let started = Instant::now();
        let prompt = loop {
            let ended = child.try_wait()?.is_some();
            let prompt = self.model.prompts.recv_timeout(Duration::from_millis(20)).ok();
            if prompt.is_some() || ended || started.elapsed() > PATIENCE {
                break prompt;
            }
        };
        child.kill()?;
        child.wait()?;
        let read = |file| fs::read(file).map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Ok(Run { prompt, output: read(output)?, errors: read(errors)? })
    }
}
