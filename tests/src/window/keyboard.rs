//! Using the window without a pointer.

use serde_json::json;

use super::{Window, key};

/// More stops than any screen should have before the one that is wanted.
const MOST_TABS: usize = 60;

impl Window<'_> {
    /// Presses Tab until this element has the focus, which must then be visible. A choice is
    /// reached with Tab and the arrow keys.
    #[track_caller]
    pub fn tab_to(&self, role: &str, name: &str) {
        let next = "const [wanted] = arguments, now = document.activeElement;
            const active = document.getElementById(now.getAttribute('aria-activedescendant'));
            if (wanted === now || wanted === active) return 'there';
            const isBeside = now.type === 'radio' ? now.name === wanted.name
                : now.matches('[role=listbox], [role=menu] *') && now.closest('[role=listbox], [role=menu]').contains(wanted);
            if (!isBeside) return 'tab';
            return (active ?? now).compareDocumentPosition(wanted) & Node.DOCUMENT_POSITION_PRECEDING ? 'up' : 'down'";
        self.find(role, name);
        self.settle();
        for _ in 0..MOST_TABS {
            let way = self.wait(|| self.script(next, json!([self.element(role, name)?])));
            match way.as_str() {
                Some("there") => return self.assert_focus_shows(),
                Some("up") => self.press(&[key::UP]),
                Some("down") => self.press(&[key::DOWN]),
                _ => self.press(&[key::TAB]),
            }
        }
        panic!("the keyboard does not reach the {role} “{name}”");
    }

    /// What a click would do.
    #[track_caller]
    pub fn activate(&self, role: &str, name: &str) {
        self.tab_to(role, name);
        self.press(&[if matches!(role, "checkbox" | "radio") { ' ' } else { key::ENTER }]);
    }

    /// Waits until screen readers have been told these words.
    #[track_caller]
    pub fn expect_announced(&self, words: &str) {
        let regions = "[...document.querySelectorAll('[aria-live], [role=status], [role=alert]')]";
        self.until(&format!("{regions}.some((it) => it.textContent.includes({}))", json!(words)));
    }

    #[track_caller]
    fn assert_focus_shows(&self) {
        self.until(
            "(() => {
                const now = document.activeElement;
                const active = document.getElementById(now.getAttribute('aria-activedescendant'));
                return [now, active, now.parentElement, now.nextElementSibling]
                    .some((box) => box && getComputedStyle(box).outlineStyle !== 'none');
            })()",
        );
    }
}
