use super::Engine;
use crate::error::Result;
use crate::view::*;
commands! { "browse":
    fn overview() -> Overview;
    fn skills(project: Option<String>, assistant: Option<String>) -> Vec<SkillRow>;
    fn skill(id: String, project: Option<String>) -> SkillPage;
    fn skill_file(id: String, name: String) -> FileView;
    fn assistants(project: Option<String>) -> Vec<Assistant>;
    fn settings() -> AppSettings;
    fn set_preferences(preferences: Preferences) -> ();
    fn add_project(ticket: String) -> String;
    fn forget_project(id: String) -> ();
    fn suggested_projects() -> Vec<Place>;
    fn add_folder(ticket: String) -> ();
    fn forget_folder(id: String) -> ();
}
impl Engine {
    fn overview(&self) -> Result<Overview> {
        Err(super::bad_call(""))
    }
    fn skills(&self, _: Option<String>, _: Option<String>) -> Result<Vec<SkillRow>> {
        Err(super::bad_call(""))
    }
    fn skill(&self, _: String, _: Option<String>) -> Result<SkillPage> {
        Err(super::bad_call(""))
    }
    fn skill_file(&self, _: String, _: String) -> Result<FileView> {
        Err(super::bad_call(""))
    }
    fn assistants(&self, _: Option<String>) -> Result<Vec<Assistant>> {
        Err(super::bad_call(""))
    }
    fn settings(&self) -> Result<AppSettings> {
        Err(super::bad_call(""))
    }
    fn set_preferences(&self, _: Preferences) -> Result<()> {
        Err(super::bad_call(""))
    }
    fn add_project(&self, _: String) -> Result<String> {
        Err(super::bad_call(""))
    }
    fn forget_project(&self, _: String) -> Result<()> {
        Err(super::bad_call(""))
    }
    fn suggested_projects(&self) -> Result<Vec<Place>> {
        Err(super::bad_call(""))
    }
    fn add_folder(&self, _: String) -> Result<()> {
        Err(super::bad_call(""))
    }
    fn forget_folder(&self, _: String) -> Result<()> {
        Err(super::bad_call(""))
    }
}
