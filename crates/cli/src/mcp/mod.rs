//! The MCP server: the protocol around the engine's [`Offering`].

mod tools;

use std::sync::Arc;

use rmcp::model::{
    CallToolRequestParams, CallToolResponse, GetPromptRequestParams, GetPromptResponse,
    GetPromptResult, Implementation, ListPromptsResult, ListToolsResult, PaginatedRequestParams,
    Prompt, PromptMessage, Role, ServerCapabilities, ServerConfig, SubscriptionFilter,
};
use rmcp::service::{
    NotificationContext, RequestContext, ServerInitializeError, SubscriptionContext,
};
use rmcp::{ErrorData, RoleServer, ServerHandler, ServiceExt};
use skillporch_engine::{Menu, Offering};
use tokio::sync::{Notify, watch};

use crate::session::{Finished, Session, Stop, complain};

/// These cannot be changed later, so they name no skill.
const INSTRUCTIONS: &str = "This server holds the user's skills: instructions for particular tasks. \
    The description of activate_skill lists them. When a task matches one, call activate_skill \
    before you start, and follow what it returns.";

#[derive(Clone)]
struct Server {
    offering: Arc<Offering>,
    /// What the client was last told, or would be.
    menu: watch::Sender<Menu>,
}

/// Runs until the client hangs up.
pub(crate) fn serve(session: &Session, project: Option<String>) -> Finished {
    let changed = Arc::new(Notify::new());
    let on_change = changed.clone();
    let offering = Offering::new(session.engine.clone(), project)?;
    offering.watch(move || on_change.notify_one());
    let server = Server { menu: watch::Sender::new(offering.menu()?), offering: offering.into() };

    let outcome = tokio::runtime::Runtime::new().map_err(|it| it.to_string()).and_then(|runtime| {
        runtime.spawn(server.clone().follow(changed));
        let outcome = runtime.block_on(async {
            match server.serve(rmcp::transport::stdio()).await {
                Ok(running) => running.waiting().await.map(drop).map_err(|it| it.to_string()),
                Err(ServerInitializeError::ConnectionClosed(_)) => Ok(()),
                Err(cause) => Err(cause.to_string()),
            }
        });
        // A thread may still be waiting for input that will never come.
        runtime.shutdown_background();
        outcome
    });
    outcome.map_err(|cause| {
        complain(&session.say("cli-mcp-failed", &[("cause", &cause)]));
        Stop::Said
    })
}

impl Server {
    async fn follow(self, changed: Arc<Notify>) {
        loop {
            changed.notified().await;
            self.refresh().await;
        }
    }

    async fn refresh(&self) {
        let menu = self.menu.clone();
        // Under the channel's lock, so that an older menu never replaces a newer one.
        let update = move |offering: &Offering| {
            menu.send_if_modified(|known| match offering.menu() {
                Ok(now) if now != *known => {
                    *known = now;
                    true
                }
                _ => false,
            })
        };
        self.blocking(update).await.ok();
    }

    async fn blocking<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Offering) -> T + Send + 'static,
    ) -> Result<T, ErrorData> {
        let offering = self.offering.clone();
        let done = tokio::task::spawn_blocking(move || work(&offering)).await;
        done.map_err(|cause| ErrorData::internal_error(cause.to_string(), None))
    }
}

impl ServerHandler for Server {
    fn get_info(&self) -> ServerConfig {
        let capabilities = ServerCapabilities::builder()
            .enable_prompts()
            .enable_prompts_list_changed()
            .enable_tools()
            .enable_tool_list_changed();
        let mut info = ServerConfig::new(capabilities.build());
        info.server_info = Implementation::new("skillporch", env!("CARGO_PKG_VERSION"));
        info.instructions = (!self.menu.borrow().names.is_empty()).then(|| INSTRUCTIONS.into());
        info
    }

    async fn list_tools(
        &self,
        _: Option<PaginatedRequestParams>,
        _: RequestContext<RoleServer>,
    ) -> Result<ListToolsResult, ErrorData> {
        self.refresh().await;
        Ok(ListToolsResult::with_all_items(tools::on_offer(&self.menu.borrow())))
    }

    async fn call_tool(
        &self,
        request: CallToolRequestParams,
        _: RequestContext<RoleServer>,
    ) -> Result<CallToolResponse, ErrorData> {
        let (tool, arguments) = (request.name, request.arguments.unwrap_or_default());
        if !tools::NAMES.contains(&&*tool) {
            return Err(ErrorData::invalid_params(format!("There is no tool {tool}."), None));
        }
        self.blocking(move |offering| tools::call(offering, &tool, arguments).into()).await
    }

    async fn list_prompts(
        &self,
        _: Option<PaginatedRequestParams>,
        _: RequestContext<RoleServer>,
    ) -> Result<ListPromptsResult, ErrorData> {
        self.refresh().await;
        let prompt =
            |(name, description): &(String, String)| Prompt::new(name, Some(description), None);
        Ok(ListPromptsResult::with_all_items(
            self.menu.borrow().prompts.iter().map(prompt).collect(),
        ))
    }

    async fn get_prompt(
        &self,
        request: GetPromptRequestParams,
        _: RequestContext<RoleServer>,
    ) -> Result<GetPromptResponse, ErrorData> {
        let text = self.blocking(move |offering| offering.prompt(&request.name)).await?;
        let text = text.map_err(|error| ErrorData::invalid_params(error.to_string(), None))?;
        // Its files may be the first that can be read.
        self.refresh().await;
        Ok(GetPromptResult::new(vec![PromptMessage::new_text(Role::User, text)]).into())
    }

    /// Before protocol 2026-07-28, a client hears of changes without asking.
    async fn on_initialized(&self, context: NotificationContext<RoleServer>) {
        let (mut menu, peer) = (self.menu.subscribe(), context.peer);
        tokio::spawn(async move {
            while menu.changed().await.is_ok() {
                peer.notify_tool_list_changed().await.ok();
                peer.notify_prompt_list_changed().await.ok();
            }
        });
    }

    fn accepted_subscription_filter(
        &self,
        wanted: &SubscriptionFilter,
    ) -> Option<SubscriptionFilter> {
        Some(wanted.clone())
    }

    async fn listen(&self, context: SubscriptionContext) -> Result<(), ErrorData> {
        let mut menu = self.menu.subscribe();
        loop {
            tokio::select! {
                () = context.cancelled() => return Ok(()),
                // Each is refused if the client did not ask for it.
                _ = menu.changed() => {
                    context.sink().notify_tool_list_changed().await.ok();
                    context.sink().notify_prompt_list_changed().await.ok();
                }
            }
        }
    }
}
