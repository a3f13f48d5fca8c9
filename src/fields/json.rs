//! Fields as a JSON object of names and texts.

use super::field::Field;
use super::link::Fields;
use super::number::exact;
use serde::de::{Error, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::fmt::{Formatter, Result as Written};

/// Names with their new text, or with none to clear them.
pub struct Assignments(Vec<(String, Option<String>)>);

/// A string, a number as its text, or null.
struct Text(Option<String>);

impl Assignments {
    pub fn applied_to(self, mut fields: Fields) -> Fields {
        for field in self.0.iter().filter_map(|(name, _)| Field::named(name)) {
            fields.disown_example(field);
        }
        for (name, text) in self.0 {
            fields.set_named(&name, text);
        }
        fields
    }
}

impl<'de> Visitor<'de> for Assignments {
    type Value = Assignments;

    fn expecting(&self, formatter: &mut Formatter) -> Written {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut object: A) -> Result<Assignments, A::Error> {
        while let Some((name, Text(text))) = object.next_entry()? {
            self.0.push((name, text));
        }
        Ok(self)
    }
}

impl Visitor<'_> for Text {
    type Value = Text;

    fn expecting(&self, formatter: &mut Formatter) -> Written {
        formatter.write_str("text")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Text, E> {
        Ok(Text(Some(text.to_owned())))
    }

    fn visit_f64<E: Error>(self, number: f64) -> Result<Text, E> {
        Ok(Text(Some(exact(number))))
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<Text, E> {
        self.visit_f64(number as f64)
    }

    fn visit_i64<E: Error>(self, number: i64) -> Result<Text, E> {
        self.visit_f64(number as f64)
    }

    fn visit_unit<E: Error>(self) -> Result<Text, E> {
        Ok(Text(None))
    }
}

impl<'de> Deserialize<'de> for Assignments {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Assignments, D::Error> {
        source.deserialize_map(Assignments(Vec::new()))
    }
}

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Text, D::Error> {
        source.deserialize_any(Text(None))
    }
}

impl<'de> Deserialize<'de> for Fields {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Fields, D::Error> {
        Assignments::deserialize(source).map(|assignments| assignments.applied_to(Fields::default()))
    }
}

impl Serialize for Fields {
    fn serialize<S: Serializer>(&self, target: S) -> Result<S::Ok, S::Error> {
        target.collect_map(self.pairs())
    }
}
