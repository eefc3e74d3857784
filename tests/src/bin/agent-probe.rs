//! The part of `agents::ask` that runs inside the sandbox, beside the assistant.

fn main() -> std::process::ExitCode {
    skillporch_tests::agents::probe_main()
}
