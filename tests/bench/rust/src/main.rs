//! The jobs of ../micro.c, done with the `semver` crate.
use semver::{Version, VersionReq};
use std::{env, fs, hint::black_box, time::Instant};

fn measure(name: &str, versions: &[Version], job: impl Fn(&mut [Version]) -> u64) {
    let mut times = Vec::new();
    let mut checksum = 0;
    for _ in 0..15 {
        let mut unsorted = if name == "sort" { versions.to_vec() } else { Vec::new() };
        let start = Instant::now();
        checksum = job(&mut unsorted);
        times.push(start.elapsed().as_nanos() as f64 / versions.len() as f64);
    }
    times.sort_by(f64::total_cmp);
    println!("{name} {:.2} {checksum}", times[7]);
}

fn main() {
    let files: Vec<String> = env::args().skip(1).map(|path| fs::read_to_string(path).unwrap()).collect();
    let version_texts: Vec<&str> = files[0].lines().take(200_000).collect();
    // The crate joins comparators with a comma.
    let range_texts: Vec<String> = files[1].lines().map(|line| line.replace(' ', ", ")).collect();
    let versions: Vec<Version> = version_texts.iter().map(|text| text.parse().unwrap()).collect();
    let ranges: Vec<VersionReq> = range_texts.iter().map(|text| text.parse().unwrap()).collect();

    measure("parse", &versions, |_| {
        let parsed = version_texts.iter().filter_map(|text| black_box(Version::parse(text)).ok());
        parsed.map(|version| version.major + version.minor + version.patch).sum()
    });
    measure("range", &versions, |_| {
        let texts = range_texts.iter().cycle().take(versions.len());
        texts.filter(|text| black_box(VersionReq::parse(text)).is_ok()).count() as u64
    });
    measure("match", &versions, |_| {
        let pairs = versions.iter().zip(ranges.iter().cycle());
        pairs.filter(|(version, range)| range.matches(version)).count() as u64
    });
    measure("sort", &versions, |list| {
        list.sort();
        let sample = list.iter().enumerate().step_by(97);
        sample.map(|(i, version)| i as u64 * (version.minor + version.patch + version.pre.len() as u64)).sum()
    });
}
