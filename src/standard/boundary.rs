//! Which members of a region's boundary belong to which shape.

use super::Prop;

/// Every shape has these.
const SHARED: [&str; 2] = ["rbShape", "rbUnit"];

/// Whether a member measures some other shape than the one whose members are `own`. An unknown shape has no members,
/// and so nothing can be said about it.
pub fn is_of_another_shape(member: Prop, own: &[&str]) -> bool {
    !own.is_empty() && !own.contains(&member.name) && !SHARED.contains(&member.name)
}
