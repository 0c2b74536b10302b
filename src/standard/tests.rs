use std::collections::HashSet;

use super::*;

#[test]
fn the_standard_has_25_core_and_41_extension_properties() {
    let count = |schema| properties().iter().filter(|property| property.schema == Some(schema)).count();
    assert_eq!(
        (count(Schema::Core), count(Schema::Extension), properties().iter().filter(|row| row.is_standard()).count()),
        (25, 41, 66)
    );
    assert!(properties().iter().all(|property| property.topic.is_some()));
}

#[test]
fn names_labels_and_datasets_are_unique_in_their_scope() {
    let scopes = structures().iter().map(|structure| structure.allowed().collect::<Vec<_>>());
    for rows in scopes.chain([properties().iter().collect()]) {
        let mut seen = HashSet::new();
        for row in rows {
            let dataset = row.iim.map(|iim| format!("2:{}", iim.dataset));
            let keys = [row.name.to_lowercase(), format!("xmp {}", row.xmp_name().1), format!("label {}", row.label())];
            assert!(keys.into_iter().chain(dataset).all(|key| seen.insert(key)), "{row:?}");
        }
    }
}

#[test]
fn every_row_has_a_label_and_a_help_text_with_an_example() {
    for row in all_rows() {
        assert!(!row.label().ends_with(&format!("-{}", row.name)), "{row:?} has no label");
        assert!(row.help().contains(". Example: "), "{row:?} has no help");
    }
    for choices in CHOICES.iter() {
        assert!(
            choices.codes.iter().all(|code| choices.label(code) != format!("{}-{code}", choices.name)),
            "{}",
            choices.name
        );
    }
}

#[test]
fn what_a_row_refers_to_exists() {
    for row in all_rows() {
        assert_eq!(row.structure().is_some(), matches!(row.kind, Kind::Structure(_)), "{row:?}");
        assert!(row.kind != Kind::Choice || row.choices().is_some(), "{row:?}");
        assert!(row.needs.is_none_or(|name| find(name).is_some()), "{row:?}");
        assert!(row.list.is_some() || (row.max.is_none() && !row.commas), "{row:?}");
    }
    assert!(structures().iter().all(|structure| structure.summary.iter().all(|name| structure.find(name).is_some())));
    assert!(panels().caption.iter().all(|name| find(name).is_some()));
}

#[test]
fn iim_limits_are_those_of_iim_4_2() {
    let mut found: Vec<_> = properties()
        .iter()
        .filter(|row| row.is_standard())
        .filter_map(|row| row.iim)
        .map(|iim| (iim.dataset, iim.bytes))
        .collect();
    found.sort();
    let short = [80, 85, 90, 92, 95, 103, 110, 115, 122].map(|dataset| (dataset, 32));
    let others = [
        (4, 64),
        (5, 64),
        (12, 236),
        (25, 64),
        (40, 256),
        (55, 8),
        (100, 3),
        (101, 64),
        (105, 256),
        (116, 128),
        (120, 2000),
    ];
    let mut wanted = [&short[..], &others].concat();
    wanted.sort();
    assert_eq!(found, wanted);
}

#[test]
fn the_name_that_the_technical_reference_cuts_short_is_accepted() {
    assert_eq!(find("aIPromptWriterNam").unwrap().name, "aIPromptWriterName");
}

#[test]
fn a_label_is_known_by_each_programs_name_and_keeps_its_colour_as_a_class() {
    let found = ["red", "GRÜN", "To Do", "Winner alt", "Trash", "Client"].map(Label::of);
    assert_eq!(found, [Some(Label::Red), Some(Label::Green), Some(Label::Purple), Some(Label::Red), None, None]);
    for label in Label::ALL {
        let class = Label::class_of(label.stored()).to_string();
        assert_eq!(Label::class_name(&class).and_then(Label::of), Some(label));
        assert_eq!(label.label(), label.stored());
    }
}
