//! A stand-in for the model's server. It only listens: the first prompt is all we want.

use std::sync::mpsc::{Receiver, channel};
use std::thread;

use serde_json::Value;
use tiny_http::{Response, Server};

pub(super) struct MockModel {
    pub url: String,
    /// The texts of each request that opens a conversation.
    pub prompts: Receiver<Vec<String>>,
}

impl MockModel {
    pub(super) fn start() -> Result<Self, String> {
        let server = Server::http("127.0.0.1:0").map_err(|error| error.to_string())?;
        let url = format!("http://{}", server.server_addr());
        let (sender, prompts) = channel();
        thread::spawn(move || {
            for mut request in server.incoming_requests() {
                let body: Value = serde_json::from_reader(request.as_reader()).unwrap_or_default();
                // Side requests, such as those for a title or a token count, are not the prompt.
                let has_tools = body["tools"].as_array().is_some_and(|tools| !tools.is_empty());
                if has_tools && !request.url().to_lowercase().contains("count") {
                    let _ = sender.send(texts(&body));
                }
                let _ = request.respond(Response::from_string("{}").with_status_code(400));
            }
        });
        Ok(Self { url, prompts })
    }
}

/// Every string in a JSON value, in order.
pub(super) fn texts(value: &Value) -> Vec<String> {
    match value {
        Value::String(text) => vec![text.clone()],
        Value::Array(items) => items.iter().flat_map(texts).collect(),
        Value::Object(fields) => fields.values().flat_map(texts).collect(),
        _ => Vec::new(),
    }
}
