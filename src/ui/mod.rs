pub fn run(_: crate::store::Home, _: Vec<std::path::PathBuf>) -> Result<(), String> {
    Ok(())
}
