package org.cuadrante.web.calendar;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cuadrante.formats.holidays.PublicHolidays;
import org.cuadrante.formats.holidays.PublicHolidays.Region;
import org.jspecify.annotations.Nullable;

/** The choice of a country and, within it, of a region whose public holidays apply. */
public final class RegionInput implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Locale locale;
  private String country;
  private String region;

  public RegionInput(String code, Locale locale) {
    this.locale = locale;
    country = PublicHolidays.countryOf(code);
    region = code;
  }

  /** The narrowest thing chosen; empty for no public holidays. */
  public String code() {
    return PublicHolidays.countryOf(region).equals(country) ? region : country;
  }

  public List<Region> getCountries() {
    return PublicHolidays.countries(locale);
  }

  public List<Region> getRegions() {
    return country.isEmpty() ? List.of() : PublicHolidays.regionsOf(country, locale);
  }

  public String getCountry() {
    return country;
  }

  public void setCountry(@Nullable String country) {
    this.country = Objects.requireNonNullElse(country, "");
  }

  public String getRegion() {
    return region;
  }

  public void setRegion(@Nullable String region) {
    this.region = Objects.requireNonNullElse(region, "");
  }
}
