use super::Settings;
use super::recents::Recents;
use crate::store::tests::opens_whole;

#[test]
fn settings_and_usage_of_format_1_open_whole() {
    opens_whole::<Settings>("settings.json", include_str!("../../tests/stored/settings-1.json"));
    opens_whole::<Settings>("settings.json", include_str!("../../tests/stored/settings-1-desk.json"));
    opens_whole::<Recents>("data/usage.json", include_str!("../../tests/stored/usage-1-desk.json"));
    opens_whole::<Recents>("data/usage.json", include_str!("../../tests/stored/usage-1.json"));
}
