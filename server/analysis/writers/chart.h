#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace footfall::analysis {

/// One panel of an SVG picture.
class Chart {
 public:
  struct Axis {
    double low;
    double high;
    std::string_view label;
    bool logarithmic = false;

    [[nodiscard]] double share_at(double value) const;
    [[nodiscard]] std::vector<double> ticks() const;
  };
  struct Box {
    double left;
    double top;
    double width;
    double height;
  };
  struct Point {
    double x;
    double y;
  };

  /// Draws the title, the grid and the axes.
  Chart(std::string_view title, Box box, Axis x, Axis y);

  void line(const std::vector<Point>& points, std::string_view colour);
  void area(const std::vector<Point>& outline, std::string_view colour);
  /// Names a colour, to the left of those named before.
  void key(std::string_view name, std::string_view colour);

  [[nodiscard]] const std::string& svg() const { return svg_; }

 private:
  [[nodiscard]] Point place_of(Point point) const;
  [[nodiscard]] std::string places_of(const std::vector<Point>& points) const;
  void text(Point place, std::string_view anchor, std::string_view words,
            std::string_view colour = "#333");

  Box box_;
  Axis x_;
  Axis y_;
  double keys_width_ = 0.0;
  std::string svg_;
};

}  // namespace footfall::analysis
