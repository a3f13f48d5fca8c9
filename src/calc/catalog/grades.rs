//! Bolt grades and their least strengths. To add a grade, add a row to `GRADES`.

use super::Status;
use super::threads::Thread;
use crate::calc::fault::Fault;
use crate::calc::units::{Expansion, Length, Stress, System, Temperature};

#[derive(Debug, PartialEq)]
pub struct Grade {
    /// As in links.
    pub id: &'static str,
    pub name: &'static str,
    /// Other names, in lower-case letters and digits, between spaces.
    pub aliases: &'static str,
    pub standard: Standard,
    pub metal: Metal,
    /// Below this it may be brittle.
    pub coldest: Temperature,
    /// Smallest diameter that the standard covers, in its units.
    from: f64,
    /// Greatest diameter, proof stress (0 where none is defined), yield, tensile strength; in the standard's units.
    bands: &'static [[f64; 4]],
    /// Shear over tensile strength (VDI 2230-1, Table 7; 0.6 where it has none).
    pub shear_ratio: f64,
    pub duty: Duty,
    /// Beyond this many inches of length it has the strengths of that grade.
    pub when_long: Option<(f64, &'static str)>,
    pub status: Status,
}

/// The source of a grade's figures.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Standard {
    pub name: &'static str,
    /// Its heading in a list of grades.
    pub group: &'static str,
    /// Millimetres and MPa, or inches and ksi.
    units: System,
    /// None if it has bolts with either.
    pub threads: Option<System>,
}

const ISO_898: Standard =
    Standard { name: "ISO 898-1", group: "ISO 898-1", units: System::Metric, threads: Some(System::Metric) };
const ISO_3506: Standard =
    Standard { name: "ISO 3506-1", group: "ISO 3506-1", units: System::Metric, threads: Some(System::Metric) };
const SAE_J429: Standard =
    Standard { name: "SAE J429", group: "SAE J429", units: System::Us, threads: Some(System::Us) };
const OWN: Standard = Standard { name: "Own strengths", group: "Own strengths", units: System::Metric, threads: None };

/// ASTM grades have metric twins.
const fn astm(name: &'static str) -> Standard {
    Standard { name, group: "ASTM", units: System::Us, threads: None }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Metal {
    pub modulus: Stress,
    /// As Shigley's examples take it.
    pub textbook_modulus: Stress,
    pub expansion: Expansion,
    /// Whether its threads rub hard and can weld together, unless pasted or waxed.
    pub galls: bool,
    /// Whether VDI 2230's fatigue strength was measured on it, once heat-treated.
    pub has_fatigue_data: bool,
}

const STEEL: Metal = Metal {
    modulus: Stress(205e3),
    textbook_modulus: Stress(206_843.0),
    expansion: Expansion(11.5e-6),
    galls: false,
    has_fatigue_data: true,
};
const STAINLESS: Metal = Metal {
    modulus: Stress(200e3),
    textbook_modulus: Stress(200e3),
    expansion: Expansion(16e-6),
    galls: true,
    has_fatigue_data: false,
};

/// What a grade is made for, where that changes how it is supplied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Duty {
    General,
    /// Above 1 in these have 8 threads per inch.
    FlangeStud,
    /// When galvanized, these come with a waxed nut.
    Structural,
}

pub const UNKNOWN_SHEAR_RATIO: f64 = 0.6;

const fn grade(
    id: &'static str,
    name: &'static str,
    standard: Standard,
    metal: Metal,
    coldest: f64,
    from: f64,
    bands: &'static [[f64; 4]],
) -> Grade {
    Grade {
        id,
        name,
        aliases: "",
        standard,
        metal,
        coldest: Temperature(coldest),
        from,
        bands,
        shear_ratio: UNKNOWN_SHEAR_RATIO,
        duty: Duty::General,
        when_long: None,
        status: Status::Confirmed,
    }
}

impl Grade {
    const fn also(self, aliases: &'static str) -> Grade {
        Grade { aliases, ..self }
    }

    const fn shearing_at(self, shear_ratio: f64) -> Grade {
        Grade { shear_ratio, ..self }
    }

    const fn made_for(self, duty: Duty) -> Grade {
        Grade { duty, ..self }
    }

    const fn longer_than(self, inches: f64, takes: &'static str) -> Grade {
        Grade { when_long: Some((inches, takes)), ..self }
    }
}

use Duty::{FlangeStud, Structural};

/// Id, name, standard, metal, lowest temperature in °C, smallest diameter, bands.
#[rustfmt::skip]
pub static GRADES: &[Grade] = &[
    grade("4.6", "4.6", ISO_898, STEEL, -50., 1.6, &[[39., 225., 240., 400.]]).shearing_at(0.7),
    grade("4.8", "4.8", ISO_898, STEEL, -50., 1.6, &[[39., 310., 340., 420.]]).shearing_at(0.7),
    grade("5.6", "5.6", ISO_898, STEEL, -50., 1.6, &[[39., 280., 300., 500.]]).shearing_at(0.7),
    grade("5.8", "5.8", ISO_898, STEEL, -50., 1.6, &[[39., 380., 420., 520.]]).shearing_at(0.7),
    grade("6.8", "6.8", ISO_898, STEEL, -50., 1.6, &[[39., 440., 480., 600.]]).shearing_at(0.7),
    grade("8.8", "8.8", ISO_898, STEEL, -50., 1.6, &[[16., 580., 640., 800.], [39., 600., 660., 830.]]).shearing_at(0.65),
    grade("9.8", "9.8", ISO_898, STEEL, -50., 1.6, &[[16., 650., 720., 900.]]),
    grade("10.9", "10.9", ISO_898, STEEL, -50., 1.6, &[[39., 830., 940., 1040.]]).shearing_at(0.62),
    grade("12.9", "12.9", ISO_898, STEEL, -50., 1.6, &[[39., 970., 1100., 1220.]]).shearing_at(0.6),
    grade("A2-50", "A2-50", ISO_3506, STAINLESS, -200., 1.6, &[[39., 0., 210., 500.]]).shearing_at(0.8),
    // The standard's scope reaches M39, but most tables stop classes 70 and 80 at M24.
    grade("A2-70", "A2-70", ISO_3506, STAINLESS, -200., 1.6, &[[24., 0., 450., 700.]]).shearing_at(0.72),
    grade("A4-70", "A4-70", ISO_3506, STAINLESS, -60., 1.6, &[[24., 0., 450., 700.]]).shearing_at(0.72),
    grade("A4-80", "A4-80", ISO_3506, STAINLESS, -60., 1.6, &[[24., 0., 600., 800.]]).shearing_at(0.68),
    grade("SAE1", "SAE 1", SAE_J429, STEEL, -30., 0.25, &[[1.5, 33., 36., 60.]]).also("1"),
    grade("SAE2", "SAE 2", SAE_J429, STEEL, -30., 0.25, &[[0.75, 55., 57., 74.], [1.5, 33., 36., 60.]]).longer_than(6., "SAE1").also("2"),
    grade("SAE5", "SAE 5", SAE_J429, STEEL, -30., 0.25, &[[1., 85., 92., 120.], [1.5, 74., 81., 105.]]).also("5"),
    grade("SAE8", "SAE 8", SAE_J429, STEEL, -30., 0.25, &[[1.5, 120., 130., 150.]]).also("8"),
    // A307 defines no yield either; 36 ksi is what vendors' charts take.
    grade("A307", "A307", astm("ASTM A307"), STEEL, -30., 0.25, &[[4., 0., 36., 60.]]).also("a307a"),
    grade("A307-B", "A307 B", astm("ASTM A307"), STEEL, -30., 0.25, &[[4., 0., 36., 60.]]),
    grade("A325", "A325", astm("ASTM F3125"), STEEL, -30., 0.5, &[[1.5, 85., 92., 120.]]).made_for(Structural).also("a325m"),
    grade("A490", "A490", astm("ASTM F3125"), STEEL, -30., 0.5, &[[1.5, 120., 130., 150.]]).made_for(Structural).also("a490m"),
    grade("B7", "A193 B7", astm("ASTM A193"), STEEL, -30., 0., &[[2.5, 0., 105., 125.], [4., 0., 95., 115.], [7., 0., 75., 100.]]).made_for(FlangeStud),
    grade("B7M", "A193 B7M", astm("ASTM A193"), STEEL, -30., 0., &[[4., 0., 80., 100.], [7., 0., 75., 100.]]).made_for(FlangeStud),
    grade("B8-1", "A193 B8 class 1", astm("ASTM A193"), STAINLESS, -200., 0., &[[f64::INFINITY, 0., 30., 75.]]).made_for(FlangeStud),
    grade("B8M-1", "A193 B8M class 1", astm("ASTM A193"), STAINLESS, -200., 0., &[[f64::INFINITY, 0., 30., 75.]]).made_for(FlangeStud),
    grade("B8-2", "A193 B8 class 2", astm("ASTM A193"), STAINLESS, -200., 0., &[[0.75, 0., 100., 125.], [1., 0., 80., 115.], [1.25, 0., 65., 105.], [1.5, 0., 50., 100.]]).made_for(FlangeStud),
    grade("B8M-2", "A193 B8M class 2", astm("ASTM A193"), STAINLESS, -200., 0., &[[0.75, 0., 95., 110.], [1., 0., 80., 100.], [1.25, 0., 65., 95.], [1.5, 0., 50., 90.]]).made_for(FlangeStud),
    grade("L7", "A320 L7", astm("ASTM A320"), STEEL, -100., 0., &[[2.5, 0., 105., 125.]]).made_for(FlangeStud),
    grade("A354-BC", "A354 BC", astm("ASTM A354"), STEEL, -30., 0.25, &[[2.5, 105., 109., 125.], [4., 95., 99., 115.]]).also("bc"),
    grade("A354-BD", "A354 BD", astm("ASTM A354"), STEEL, -30., 0.25, &[[4., 120., 130., 150.]]).also("bd"),
    grade("A449", "A449", astm("ASTM A449"), STEEL, -30., 0.25, &[[1., 85., 92., 120.], [1.5, 74., 81., 105.], [3., 55., 58., 90.]]).also("a449type1"),
    grade("A574", "A574", astm("ASTM A574"), STEEL, -30., 0.06, &[[0.5, 140., 153., 180.], [4., 135., 153., 170.]]),
    grade("F1554-36", "F1554 36", astm("ASTM F1554"), STEEL, -30., 0.5, &[[4., 0., 36., 58.]]),
    grade("F1554-55", "F1554 55", astm("ASTM F1554"), STEEL, -30., 0.5, &[[4., 0., 55., 75.]]),
    grade("F1554-105", "F1554 105", astm("ASTM F1554"), STEEL, -30., 0.5, &[[3., 0., 105., 125.]]),
    grade("F593-CW1", "F593 CW1", astm("ASTM F593"), STAINLESS, -60., 0.25, &[[0.625, 0., 65., 100.]]),
    grade("F593-CW2", "F593 CW2", astm("ASTM F593"), STAINLESS, -60., 0.75, &[[1.5, 0., 45., 85.]]),
    grade("custom", "Custom", OWN, STEEL, -30., 0., &[]),
];

/// Strengths that replace the grade's.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct GivenStrength {
    pub proof: Option<Stress>,
    pub yield_point: Option<Stress>,
    pub tensile: Option<Stress>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strength {
    pub proof: Stress,
    pub yield_point: Stress,
    pub tensile: Option<Stress>,
    pub proof_from: ProofFrom,
    /// Taken as 1.10 × proof stress.
    pub yield_estimated: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProofFrom {
    Stated,
    Yield,
    /// Taken as 0.7 × tensile strength.
    Tensile,
}

impl Grade {
    pub fn named(id: &str) -> Option<&'static Grade> {
        GRADES.iter().find(|grade| grade.id == id)
    }

    /// What a bolt is taken to be if nobody says.
    pub fn assumed(system: System) -> &'static str {
        match system {
            System::Metric => "8.8",
            System::Us => "SAE5",
        }
    }

    /// The grades that most bolts of this system are sold in, weakest first.
    pub fn usual(system: System) -> Vec<&'static Grade> {
        let ids: &[&str] = match system {
            System::Metric => &["4.6", "8.8", "10.9", "12.9", "A2-70"],
            System::Us => &["SAE2", "SAE5", "SAE8", "B7", "A574"],
        };
        ids.iter().filter_map(|id| Grade::named(id)).collect()
    }

    /// The grade whose strengths a bolt of this length has.
    pub fn at_length(&'static self, length: Option<Length>) -> &'static Grade {
        let long = self.when_long.zip(length).filter(|((inches, _), length)| length.inches() > inches + 1e-9);
        long.and_then(|((_, takes), _)| Grade::named(takes)).unwrap_or(self)
    }

    pub fn is_custom(&self) -> bool {
        self.bands.is_empty()
    }

    /// The least and greatest diameter that the standard covers.
    pub fn diameters(&self) -> (Length, Length) {
        let greatest = self.bands.last().map_or(f64::INFINITY, |band| band[0]);
        (self.standard.units.length(self.from), self.standard.units.length(greatest))
    }

    pub fn suits(&self, system: System) -> bool {
        self.standard.threads.is_none_or(|own| own == system)
    }

    pub fn covers(&self, thread: Thread) -> bool {
        let (least, greatest) = self.diameters();
        let d = thread.diameter;
        self.suits(thread.system) && (d > least || d.matches(least)) && (d < greatest || d.matches(greatest))
    }

    /// The band for this diameter, or the nearest one outside the standard.
    fn listed(&self, diameter: Length) -> GivenStrength {
        let holds = |band: &&[f64; 4]| diameter < self.standard.units.length(band[0]) + Length(1e-4);
        let band = self.bands.iter().find(holds).or(self.bands.last());
        let stress =
            |column: usize| band.filter(|band| band[column] > 0.0).map(|band| self.standard.units.stress(band[column]));
        GivenStrength { proof: stress(1), yield_point: stress(2), tensile: stress(3) }
    }

    pub fn strength(&self, diameter: Length, given: GivenStrength) -> Result<Strength, Fault> {
        let listed = self.listed(diameter);
        let yield_point = given.yield_point.or(listed.yield_point);
        let tensile = given.tensile.or(listed.tensile);
        let (proof, proof_from) = match (given.proof.or(listed.proof), yield_point, tensile) {
            (Some(proof), ..) => (proof, ProofFrom::Stated),
            (_, Some(yield_point), _) => (yield_point, ProofFrom::Yield),
            (.., Some(tensile)) => (tensile * 0.7, ProofFrom::Tensile),
            (None, None, None) => return Err(Fault::NoStrength),
        };
        Ok(Strength {
            proof,
            yield_point: yield_point.unwrap_or(proof * 1.10),
            tensile,
            proof_from,
            yield_estimated: yield_point.is_none(),
        })
    }
}
