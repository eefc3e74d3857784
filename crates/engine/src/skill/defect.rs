//! The ways in which a skill's file can be wrong. Profiles say what each assistant makes of each.

use serde::{Deserialize, Serialize};

use crate::text::Message;

macro_rules! defects {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
        #[serde(rename_all = "snake_case")]
        pub(crate) enum Defect {
            $($(#[$doc])* $name,)*
        }

        impl Defect {
            pub(crate) const ALL: &[Self] = &[$(Self::$name,)*];
        }
    };
}

// Causes come before their effects, so that the first one found is the one to tell.
defects! {
    Unreadable,
    TooLarge,
    WrongFileName,
    /// A Markdown file with no folder of its own.
    LooseFile,
    ByteOrderMark,
    DoubleByteOrderMark,
    /// UTF-32 too.
    Utf16,
    Utf16WithoutMark,
    NotUtf8,
    /// CR alone.
    OldLineEndings,
    /// CR CR LF.
    DoubledLineEndings,
    NoHeader,
    HeaderTooLarge,
    TextBeforeHeader,
    /// The opening mark is missing or is not three dashes.
    OddOpening,
    IndentedOpening,
    /// `---yaml`
    LabelledOpening,
    OddSpaceAfterMark,
    UnclosedHeader,
    IndentedClosing,
    /// Four dashes or more.
    LongClosing,
    /// The header cannot be read even after repair.
    BrokenHeader,
    TextInHeader,
    /// A line that belongs to a value is not indented, or starts or holds what YAML takes for syntax.
    BrokenValue,
    Quotes,
    KeySpacing,
    TabIndent,
    ColonInValue,
    /// In a value that wraps, or at the end of one.
    ColonInWrappedValue,
    ColonInNestedValue,
    /// A backtick, `@`, `[` or `{`.
    LeadingBracket,
    /// `*`, `%`, `|` or `>`.
    LeadingSymbol,
    /// `!` or `&`, which YAML drops together with the first word.
    LeadingTag,
    ControlCharacter,
    RepeatedField,
    RepeatedOtherField,
    CapitalisedName,
    CapitalisedDescription,
    HashCutsValue,
    DashesInValue,
    NoName,
    /// `name:` and nothing after it.
    NameWithoutValue,
    EmptyName,
    NameIsList,
    NameNotText,
    NoDescription,
    DescriptionWithoutValue,
    EmptyDescription,
    DescriptionIsList,
    DescriptionIsMap,
    DescriptionIsDate,
    DescriptionNotText,
    HintNotText,
    MetadataNotMap,
    ToolsNotList,
    InvocableNotBoolean,
    /// `yes`, `1.10` and the like, which some readers take for another value.
    AmbiguousValue,
    OddSpaces,
    InvalidName,
    NameTooLong,
    NameDiffersFromFolder,
    DescriptionTooLong,
}

impl Defect {
    pub(crate) fn code(self) -> String {
        serde_json::to_value(self)
            .ok()
            .and_then(|code| code.as_str().map(Into::into))
            .unwrap_or_default()
    }

    /// Valid YAML that meets the specification, however misleading.
    pub(crate) fn is_harmless(self) -> bool {
        matches!(
            self,
            Self::HashCutsValue | Self::DashesInValue | Self::AmbiguousValue | Self::OddSpaces
        )
    }

    /// One sentence that says what is wrong.
    pub(crate) fn message(self) -> Message {
        Message::new(format!("defect-{}", self.code().replace('_', "-")))
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(from = "Vec<Defect>")]
pub(crate) struct Defects(u128);

impl Defects {
    pub(crate) fn insert(&mut self, defect: Defect) {
        self.0 |= 1 << defect as u8;
    }

    pub(crate) fn remove(&mut self, defect: Defect) {
        self.0 &= !(1 << defect as u8);
    }

    pub(crate) fn has(self, defect: Defect) -> bool {
        self.0 & (1 << defect as u8) != 0
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = Defect> {
        Defect::ALL.iter().copied().filter(move |defect| self.has(*defect))
    }

    pub(crate) fn first_among(self, others: Self) -> Option<Defect> {
        Defect::ALL.get((self.0 & others.0).trailing_zeros() as usize).copied()
    }
}

impl Extend<Defect> for Defects {
    fn extend<I: IntoIterator<Item = Defect>>(&mut self, defects: I) {
        defects.into_iter().for_each(|defect| self.insert(defect));
    }
}

impl From<Vec<Defect>> for Defects {
    fn from(list: Vec<Defect>) -> Self {
        let mut defects = Self::default();
        defects.extend(list);
        defects
    }
}
