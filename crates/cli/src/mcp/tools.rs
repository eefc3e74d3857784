//! The four tools: how they are described, and what a call does.

use rmcp::model::{CallToolResult, ContentBlock, JsonObject, Tool, ToolAnnotations};
use serde::Deserialize;
use serde_json::{Value, json};
use skillporch_engine::{Error, Menu, Offering, Resource};

pub(super) const NAMES: [&str; 4] =
    ["activate_skill", "list_skills", "search_skills", "read_skill_file"];
const USUAL_MATCHES: usize = 10;
const MOST_MATCHES: usize = 100;

#[derive(Deserialize)]
#[serde(tag = "tool", content = "arguments", rename_all = "snake_case")]
enum Call {
    ActivateSkill { name: String, force: Option<bool> },
    ListSkills {},
    SearchSkills { query: String, limit: Option<usize> },
    ReadSkillFile { name: String, path: String, offset: Option<usize> },
}

/// A tool that could do nothing is not offered.
pub(super) fn on_offer(menu: &Menu) -> Vec<Tool> {
    let [activate, list, search, read] = NAMES;
    let of = |kind: &str, description: &str| json!({ "type": kind, "description": description });
    let mut tools = Vec::new();
    if !menu.names.is_empty() {
        let name = json!({ "type": "string", "enum": menu.names });
        let force = of("boolean", "Send the instructions even if they were sent before");
        let query = of("string", "A few words for the task");
        let limit = json!({ "type": "integer", "minimum": 1, "maximum": MOST_MATCHES });
        tools.extend([
            tool(activate, &menu.disclosure, json!({ "name": name, "force": force }), &["name"]),
            tool(list, "Lists every skill with its description.", json!({}), &[]),
            tool(
                search,
                "Finds skills by words in their names, descriptions, instructions and files.",
                json!({ "query": query, "limit": limit }),
                &["query"],
            ),
        ]);
    }
    if menu.has_files {
        let properties = json!({
            "name": of("string", "The skill's name"),
            "path": of("string", "Relative to the skill's folder"),
            "offset": of("integer", "Where to go on in a long file"),
        });
        let description = "Reads a text file or a picture that comes with a skill.";
        tools.push(tool(read, description, properties, &["name", "path"]));
    }
    tools
}

fn tool(name: &'static str, description: &str, properties: Value, required: &[&str]) -> Tool {
    let schema =
        [("type", json!("object")), ("properties", properties), ("required", json!(required))];
    let schema: JsonObject = schema.into_iter().map(|(key, value)| (key.into(), value)).collect();
    Tool::new(name, description.to_owned(), schema)
        .with_annotations(ToolAnnotations::new().read_only(true).open_world(false))
}

/// A failure is a result too, so that the model reads it and can try something else.
pub(super) fn call(offering: &Offering, tool: &str, arguments: JsonObject) -> CallToolResult {
    let answer = match serde_json::from_value(json!({ "tool": tool, "arguments": arguments })) {
        Ok(call) => answer(offering, call).map_err(|error| error.to_string()),
        Err(cause) => Err(format!("The arguments do not fit {tool}: {cause}.")),
    };
    answer.map_or_else(
        |failure| CallToolResult::error(vec![ContentBlock::text(failure)]),
        CallToolResult::success,
    )
}

fn answer(offering: &Offering, call: Call) -> Result<Vec<ContentBlock>, Error> {
    let text = match call {
        Call::ActivateSkill { name, force } => offering.activate(&name, force == Some(true))?,
        Call::ListSkills {} => offering.list()?,
        Call::SearchSkills { query, limit } => {
            offering.search(&query, limit.unwrap_or(USUAL_MATCHES).clamp(1, MOST_MATCHES))?
        }
        Call::ReadSkillFile { name, path, offset } => {
            return Ok(blocks(offering.read(&name, &path, offset.unwrap_or(0))?));
        }
    };
    Ok(vec![ContentBlock::text(text)])
}

fn blocks(resource: Resource) -> Vec<ContentBlock> {
    match resource {
        Resource::Picture { media_type, base64 } => vec![ContentBlock::image(base64, media_type)],
        Resource::Text { text, next } => {
            let more = next.map(|at| format!("The file goes on. For more, add \"offset\": {at}."));
            [text].into_iter().chain(more).map(ContentBlock::text).collect()
        }
    }
}
