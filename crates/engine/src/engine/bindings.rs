//! Writes the window's TypeScript types from the Rust ones, a file for each feature.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::fs;
use std::path::Path;

use ts_rs::{Config, TS, TypeVisitor};

const NOTICE: &str = "// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings\n";

pub(crate) struct Bindings {
    config: Config,
    /// The feature whose file declares each type: the first that used it.
    owners: BTreeMap<String, &'static str>,
    files: Vec<File>,
}

#[derive(Default)]
struct File {
    feature: &'static str,
    imports: BTreeMap<&'static str, BTreeSet<String>>,
    types: BTreeMap<String, String>,
    commands: String,
}

impl Bindings {
    pub(crate) fn feature(&mut self, feature: &'static str) {
        self.files.push(File { feature, ..File::default() });
    }

    fn file(&mut self) -> &mut File {
        self.files.last_mut().unwrap()
    }

    /// Declares a type and all that it needs, and returns how to write it.
    pub(crate) fn name<T: TS + 'static>(&mut self) -> String {
        self.visit::<T>();
        T::name(&self.config)
    }

    pub(crate) fn command(&mut self, name: &str, args: &[(&str, String)], result: &str) {
        let fields: Vec<_> = args.iter().map(|(name, of)| format!("{name}: {of}")).collect();
        let args = match fields.is_empty() {
            true => "Record<string, never>".to_owned(),
            false => format!("{{ {} }}", fields.join("; ")),
        };
        writeln!(self.file().commands, "  {name}: {{ args: {args}; result: {result} }};").unwrap();
    }

    fn render(&self) -> BTreeMap<String, String> {
        let mut rendered = BTreeMap::new();
        let (mut index, mut tables) = (NOTICE.to_owned(), String::new());
        for file in &self.files {
            let mut text = NOTICE.to_owned();
            for (feature, names) in &file.imports {
                let names = Vec::from_iter(names.iter().cloned()).join(", ");
                writeln!(text, "import type {{ {names} }} from \"./{feature}\";").unwrap();
            }
            file.types.values().for_each(|declared| write!(text, "\n{declared}\n").unwrap());
            let feature = file.feature;
            if !file.commands.is_empty() {
                let table = format!("{}{}Commands", feature[..1].to_uppercase(), &feature[1..]);
                write!(text, "\nexport type {table} = {{\n{}}};\n", file.commands).unwrap();
                writeln!(index, "import type {{ {table} }} from \"./{feature}\";").unwrap();
                write!(tables, "\n  & {table}").unwrap();
            }
            writeln!(index, "export type * from \"./{feature}\";").unwrap();
            rendered.insert(format!("{feature}.ts"), text);
        }
        rendered.insert("index.ts".into(), format!("{index}\nexport type Commands ={tables};\n"));
        rendered
    }
}

impl TypeVisitor for Bindings {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        T::visit_generics(self);
        if T::output_path().is_none() {
            return;
        }
        let (name, feature) = (T::ident(&self.config), self.file().feature);
        match self.owners.get(&name).copied() {
            Some(owner) if owner == feature => {}
            Some(owner) => drop(self.file().imports.entry(owner).or_default().insert(name)),
            None => {
                self.owners.insert(name.clone(), feature);
                let docs = T::docs().unwrap_or_default();
                let declared = format!("{docs}export {}", T::decl(&self.config));
                self.file().types.insert(name, declared.replace(", \n", ",\n"));
                T::visit_dependencies(self);
            }
        }
    }
}

#[test]
fn the_typescript_types_are_current() {
    let config = Config::new().with_large_int("number");
    let mut bindings = Bindings { config, owners: BTreeMap::new(), files: Vec::new() };
    bindings.feature("shell");
    bindings.name::<(crate::Event, crate::Failure)>();
    super::TABLES.iter().for_each(|table| (table.declare)(&mut bindings));
    let wanted = bindings.render();

    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../ui/src/api/generated");
    if std::env::var_os("UPDATE_BINDINGS").is_some() {
        fs::remove_dir_all(&folder).ok();
        fs::create_dir_all(&folder).unwrap();
        wanted.iter().for_each(|(name, text)| fs::write(folder.join(name), text).unwrap());
    }
    let found: BTreeMap<_, _> = fs::read_dir(&folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .map(|path| (crate::disk::name_of(&path), fs::read_to_string(&path).unwrap()))
        .collect();
    assert!(found == wanted, "the TypeScript types are stale.\n{NOTICE}");
}
