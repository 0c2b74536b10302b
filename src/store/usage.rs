//! What the user has typed and picked before, to be offered again. Each list has the latest first.

use serde::{Deserialize, Serialize};

use super::{Kept, put_first};

const NAMES: usize = 500;
const KEYWORDS: usize = 5000;
const TERMS: usize = 200;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Usage {
    /// Of people in regions.
    pub names: Vec<String>,
    pub keywords: Vec<String>,
    /// The URIs of concepts.
    pub recent_terms: Vec<String>,
    pub favourite_terms: Vec<String>,
}

impl Kept for Usage {
    const VERSION: u32 = 1;

    fn file(home: &super::Home) -> std::path::PathBuf {
        home.data.join("usage.json")
    }
}

impl Usage {
    pub fn remember_name(&mut self, name: String) {
        put_first(&mut self.names, name, NAMES);
    }

    pub fn remember_keyword(&mut self, keyword: String) {
        put_first(&mut self.keywords, keyword, KEYWORDS);
    }

    pub fn remember_term(&mut self, uri: String) {
        put_first(&mut self.recent_terms, uri, TERMS);
    }

    pub fn toggle_favourite(&mut self, uri: String) {
        if self.favourite_terms.extract_if(.., |favourite| *favourite == uri).count() == 0 {
            self.favourite_terms.push(uri);
        }
    }
}
