star:
  plain: "{star}"
  named: "{star} · {name}"
  number: HIP {hip}
  magnitude: <i>V</i> {vmag}
  notes: <i>{notes}</i>
  facts: {0: "", 1: "{a}", 2: "{a} · {b}", 3: "{a} · {b} · {c}"}
  circumpolar: "{star} · {facts}"
  mean_place: "J{epoch}: α {ra_deg}, δ {dec_deg}; sec δ {sec_dec}, tan δ {tan_dec}"
  constants: >-
    <i>a</i> {a_s_per_arcsec}, <i>b</i> {b_s_per_arcsec}, <i>c</i> {c_s_per_arcsec},
    <i>d</i> {d_s_per_arcsec}; <i>a</i>′ {a_prime}, <i>b</i>′ {b_prime}, <i>c</i>′ {c_prime},
    <i>d</i>′ {d_prime}
  foot:
    mean: J{epoch}
    functions: sec δ, tan δ
    constant: <i>{letter}</i>, <i>{letter}</i>′

tables:
  stars-mean:
    title: Mean places of stars
    subtitle: for the epoch, mean equator and equinox of J{epoch}
    frame: Barycentric; mean equator and equinox of J{epoch}
    note: >-
      o: orbit applied. r: radial velocity applied. ?: radial velocity unknown, and may tell.
      d: double, or not in uniform motion, yet carried forward as a single star.
    groups: {ra: Right ascension, dec: Declination}
    columns:
      hip: {head: HIP, meaning: Number in the Hipparcos catalogue.}
      star_number: {meaning: "The star’s place in this volume’s order, which joins its rows in the other star tables."}
      designation: {head: Star, meaning: "Bayer’s letter or Flamsteed’s number, with the constellation."}
      name: {head: Name, meaning: "Proper name, where one is in common use."}
      vmag: {head: <i>V</i>, meaning: "Visual magnitude; of a close pair together, and of a variable star on average."}
      ra_deg: {head: α, meaning: Mean right ascension.}
      ra_variation_s_per_yr: {head: Annual<br>var., meaning: Its change in a Julian year by precession and proper motion.}
      pm_ra_s_per_yr: {head: μ<sub>α</sub>, meaning: "Annual proper motion in right ascension, not multiplied by cos δ."}
      dec_deg: {head: δ, meaning: Mean declination.}
      dec_variation_arcsec_per_yr: {head: Annual<br>var., meaning: Its change in a Julian year.}
      pm_dec_arcsec_per_yr: {head: μ<sub>δ</sub>, meaning: Annual proper motion in declination.}
      parallax_arcsec: {head: π, meaning: Annual parallax; zero where the measured one is negative.}
      notes: {head: Note, meaning: "Marks of how the motion is treated: o (orbit), r (radial velocity), ? (velocity unknown), d (double)."}
      circumpolar: {meaning: "Whether its apparent places are in stars-circumpolar, or else in stars-ten-day."}
      orbit_applied: {meaning: Whether every place of the star includes its motion in a published orbit.}
      radial_velocity_applied: {meaning: Whether every place of the star includes the effect of its radial velocity.}
      radial_velocity_km_per_s: {meaning: The radial velocity that is applied; absent if none is.}
      radial_velocity_doubt_arcsec:
        meaning: >-
          For a star of unknown radial velocity, how far {supposed_velocity} km/s would move it;
          absent if under {least_effect}.
      motion_error_arcsec: {meaning: "The error that the uncertainty of the proper motion has built up since the catalogue’s epoch; unknown for a star marked d."}
  stars-constants:
    title: Star constants
    subtitle: for the mean places of J{epoch}
    frame: Mean equator and equinox of J{epoch}
    columns:
      hip: &hip {meaning: Number in the Hipparcos catalogue.}
      star_number: &star_number {meaning: The star’s number in stars-mean.}
      sec_dec: {head: sec δ, meaning: Secant of the mean declination.}
      tan_dec: {head: tan δ, meaning: Tangent of the mean declination.}
      a_s_per_arcsec: {head: <i>a</i>, meaning: The factor of <i>A</i> in right ascension.}
      b_s_per_arcsec: {head: <i>b</i>, meaning: The factor of <i>B</i> in right ascension.}
      c_s_per_arcsec: {head: <i>c</i>, meaning: The factor of <i>C</i> in right ascension.}
      d_s_per_arcsec: {head: <i>d</i>, meaning: The factor of <i>D</i> in right ascension.}
      a_prime: {head: <i>a</i>′, meaning: The factor of <i>A</i> in declination.}
      b_prime: {head: <i>b</i>′, meaning: The factor of <i>B</i> in declination.}
      c_prime: {head: <i>c</i>′, meaning: The factor of <i>C</i> in declination.}
      d_prime: {head: <i>d</i>′, meaning: The factor of <i>D</i> in declination.}
  stars-motions:
    title: Radial velocities and orbits
    subtitle: of the stars marked r, o or ?, with their effect about J{epoch}
    frame: Barycentric
    note: Where the radial velocity is unknown, the doubt is the shift that {supposed_velocity} km/s would cause.
    groups: {radial: Radial velocity}
    columns:
      hip: *hip
      star_number: *star_number
      designation: {head: Star, meaning: As among the mean places.}
      radial_velocity_km_per_s: {head: km/s, meaning: "The velocity applied, positive in recession."}
      radial_velocity_effect_arcsec: {head: Effect, meaning: How far it has moved the star since the catalogue’s epoch.}
      radial_velocity_doubt_arcsec: {head: Doubt, meaning: The error that an unknown velocity may cause.}
      orbit: {head: Orbit, meaning: First author and year of the orbit applied.}
      motion_error_arcsec: {head: Error of place, meaning: The error built up by the uncertainty of the proper motion; unknown for a star marked d.}
  stars-ten-day:
    title: Apparent places of stars
    subtitle: at every tenth upper transit at Greenwich; true equator and equinox of date
    frame: Geocentric; true equator and equinox of date
    note: Nutation of periods under {days} days is left out. After interpolating, add <i>A</i>′<i>a</i> + <i>B</i>′<i>b</i> to α and <i>A</i>′<i>a</i>′ + <i>B</i>′<i>b</i>′ to δ.
    columns:
      hip: *hip
      star_number: *star_number
      transit_number: &transit_number {meaning: The count of the star’s transits since its first on January 0.}
      jd_tt: &jd_tt {meaning: Julian date of the transit in Terrestrial Time.}
      ra_cio_deg: &ra_cio_deg {meaning: "Right ascension from the celestial intermediate origin, with the whole nutation."}
      date: {head: UT, meaning: Date of the transit in UT1.}
      ra_deg: {meaning: "Apparent right ascension, with the whole nutation."}
      dec_deg: {meaning: "Apparent declination, with the whole nutation."}
      ra_long_period_deg: {head: α, meaning: Apparent right ascension without the short-period nutation.}
      dec_long_period_deg: {head: δ, meaning: Apparent declination without it.}
      sun_distance_deg: {meaning: "Angle from the Sun, near which the bending of light spoils interpolation."}
  stars-circumpolar:
    title: Apparent places of circumpolar stars
    subtitle: at every upper transit at Greenwich; true equator and equinox of date
    frame: Geocentric; true equator and equinox of date
    note: The short-period nutation is included. A date that stands twice has two upper transits.
    columns:
      hip: *hip
      star_number: *star_number
      transit_number: *transit_number
      jd_tt: *jd_tt
      ra_cio_deg: *ra_cio_deg
      date: {head: UT, meaning: Date of the transit in UT1.}
      ra_deg: {head: α, meaning: "Apparent right ascension, with the whole nutation."}
      dec_deg: {head: δ, meaning: Apparent declination.}

prose:
  star-index: {title: Index of stars}

index:
  stars-mean: Stars, mean places | Proper motion
  stars-ten-day: Stars, apparent places
  stars-circumpolar: Circumpolar stars
  term-star-catalogue: Hipparcos catalogue
  term-binary-stars: Binary stars | Radial velocity
  term-ten-day-stars: Ten-day stars, interpolation

examples:
  star-ten-day:
    title: A place from the ten-day table
    task: Find the apparent place of {star} at its upper transit on {when} (UT) in longitude {longitude} east.
    fraction: "Interpolating factor <i>n</i>, with <i>k</i> = {transits}"
    ra: α on {date}
    dec: δ on {date}
    ra_interpolated: α by Bessel’s formula
    dec_interpolated: δ by Bessel’s formula
    short: "<i>{letter}</i>′ on {date}"
    short_interpolated: "<i>{letter}</i>′ at the transit, (α − λ)/24ʰ of the way between"
    in_ra: <i>A</i>′<i>a</i> + <i>B</i>′<i>b</i>
    in_dec: <i>A</i>′<i>a</i>′ + <i>B</i>′<i>b</i>′
    apparent_ra: Apparent right ascension
    apparent_dec: Apparent declination
