//! Rebuilds the crate when a file is added to one of the folders that it embeds.

fn main() {
    for folder in ["agents", "locales", "rules"] {
        println!("cargo::rerun-if-changed={folder}");
    }
}
