#include "analysis/writers/chart.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace footfall::analysis {

double Chart::Axis::share_at(double value) const {
  const double within = std::clamp(value, low, high);
  return logarithmic ? std::log(within / low) / std::log(high / low)
                     : (within - low) / (high - low);
}

std::vector<double> Chart::Axis::ticks() const {
  constexpr double kMostTicks = 10.0;
  std::vector<double> values;
  if (logarithmic) {
    for (int octave = -4; octave <= 4; ++octave) values.push_back(1000.0 * std::exp2(octave));
    return values;
  }
  const double decade = std::pow(10.0, std::floor(std::log10((high - low) / kMostTicks)));
  double step = 10.0 * decade;
  for (const double factor : {5.0, 2.0, 1.0}) {
    if (factor * decade * kMostTicks >= high - low) step = factor * decade;
  }
  for (auto tick = std::lround(std::ceil(low / step)); tick * step <= high; ++tick) {
    values.push_back(tick * step);
  }
  return values;
}

Chart::Chart(std::string_view title, Box box, Axis x, Axis y) : box_(box), x_(x), y_(y) {
  constexpr std::string_view kGrid = "#e2e2e2";
  const double bottom = box.top + box.height;
  for (const double tick : x.ticks()) {
    line({{tick, y.low}, {tick, y.high}}, kGrid);
    text({place_of({tick, y.low}).x, bottom + 16.0}, "middle", fmt::format("{:g}", tick));
  }
  for (const double tick : y.ticks()) {
    line({{x.low, tick}, {x.high, tick}}, kGrid);
    text({box.left - 6.0, place_of({x.low, tick}).y + 4.0}, "end", fmt::format("{:g}", tick));
  }
  text({box.left, box.top - 10.0}, "start", fmt::format("{} ({})", title, y.label));
  text({box.left + 0.5 * box.width, bottom + 34.0}, "middle", x.label);
}

Chart::Point Chart::place_of(Point point) const {
  return {box_.left + box_.width * x_.share_at(point.x),
          box_.top + box_.height * (1.0 - y_.share_at(point.y))};
}

std::string Chart::places_of(const std::vector<Point>& points) const {
  std::string places;
  for (const Point point : points) {
    places += fmt::format("{:.1f},{:.1f} ", place_of(point).x, place_of(point).y);
  }
  return places;
}

void Chart::line(const std::vector<Point>& points, std::string_view colour) {
  svg_ += fmt::format("<polyline points='{}' fill='none' stroke='{}' stroke-width='1.3'/>\n",
                      places_of(points), colour);
}

void Chart::area(const std::vector<Point>& outline, std::string_view colour) {
  svg_ +=
      fmt::format("<polygon points='{}' fill='{}' opacity='0.2'/>\n", places_of(outline), colour);
}

void Chart::key(std::string_view name, std::string_view colour) {
  constexpr double kLetterWidth = 7.0;
  text({box_.left + box_.width - keys_width_, box_.top - 10.0}, "end", name, colour);
  keys_width_ += kLetterWidth * (name.size() + 2);
}

void Chart::text(Point place, std::string_view anchor, std::string_view words,
                 std::string_view colour) {
  svg_ += fmt::format("<text x='{:.1f}' y='{:.1f}' text-anchor='{}' fill='{}'>{}</text>\n", place.x,
                      place.y, anchor, colour, words);
}

}  // namespace footfall::analysis
