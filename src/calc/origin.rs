//! Whether a figure is the user's or Snug's. What is neither is unknown: an `Option`, or a check's `Gap`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Given,
    Assumed,
}

impl Origin {
    pub fn given_if(is_given: bool) -> Origin {
        if is_given { Origin::Given } else { Origin::Assumed }
    }
}
