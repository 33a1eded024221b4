#include <fmt/core.h>

#include <algorithm>

#include "control/experiments/summary.h"
#include "protocol/text.h"

namespace footfall::control {
namespace {

using protocol::printable;

std::string figure_of(const Breakdown& breakdown, const Breakdown::Mean& mean) {
  return breakdown.is_rate
             ? fmt::format("{:.0f}% of {}", mean.mean, mean.count)
             : fmt::format("{:.2f} ± {:.2f} (n = {})", mean.mean, mean.deviation, mean.count);
}

std::string heading_of(const Breakdown& breakdown) {
  return printable(breakdown.title) +
         (breakdown.is_rate ? ": recognised"
                            : fmt::format(": mean ± SD, from 1 to {}", breakdown.top));
}

/// An SVG that grows downwards.
class Canvas {
 public:
  static constexpr int kLabelsEnd = 330;
  static constexpr int kRow = 24;

  void text(double x, double y, std::string_view content, std::string_view more = "") {
    std::string escaped;
    for (const char letter : printable(content)) {
      escaped += letter == '<'   ? "&lt;"
                 : letter == '&' ? "&amp;"
                 : letter == '>' ? "&gt;"
                                 : std::string(1, letter == '_' ? ' ' : letter);
    }
    body_ += fmt::format("<text x='{}' y='{}' {}>{}</text>\n", x, y, more, escaped);
  }
  void box(double x, double y, double width, double height, std::string_view fill,
           double opacity = 1.0) {
    body_ += fmt::format(
        "<rect x='{}' y='{}' width='{:.1f}' height='{}' fill='{}' fill-opacity='{:.2f}'/>\n", x, y,
        width, height, fill, opacity);
    width_ = std::max(width_, static_cast<int>(x + width) + 160);
  }
  void heading(std::string_view content) {
    top += 2 * kRow;
    text(20, top - 8, content, "font-size='15' font-weight='bold'");
  }
  void label(std::string_view content) {
    text(kLabelsEnd - 10, top + 16, content, "text-anchor='end'");
  }

  [[nodiscard]] std::string finish() const {
    return fmt::format(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{}' height='{}' font-family='sans-serif' "
        "font-size='12'>\n"
        "<rect width='100%' height='100%' fill='white'/>\n{}</svg>\n",
        width_, top + kRow, body_);
  }

  int top = 0;

 private:
  std::string body_;
  int width_ = 800;
};

void draw(const Confusion& confusion, Canvas& canvas) {
  constexpr int kCell = 34;
  canvas.heading(confusion.title + ": what was played (rows), and the answers (columns)");
  canvas.top += 100;
  for (std::size_t column = 0; column < confusion.answers.size(); ++column) {
    const int x = Canvas::kLabelsEnd + static_cast<int>(column) * kCell + 14;
    canvas.text(x, canvas.top - 6, confusion.answers[column],
                fmt::format("transform='rotate(-50 {} {})'", x, canvas.top - 6));
  }
  for (const std::string& truth : confusion.truths) {
    canvas.label(truth);
    int x = Canvas::kLabelsEnd;
    for (const std::string& answer : confusion.answers) {
      const int count = confusion.count(truth, answer);
      const double share = static_cast<double>(count) / confusion.total(truth);
      canvas.box(x, canvas.top, kCell - 2, Canvas::kRow - 2,
                 answer == truth ? "#1b7f6b" : "#b4532a", 0.06 + 0.7 * share);
      if (count > 0) {
        canvas.text(x + 16, canvas.top + 16, std::to_string(count), "text-anchor='middle'");
      }
      x += kCell;
    }
    canvas.top += Canvas::kRow;
  }
}

void draw(const Breakdown& breakdown, Canvas& canvas) {
  constexpr double kBar = 300.0;
  canvas.heading(heading_of(breakdown));
  for (const Breakdown::Mean& mean : breakdown.means) {
    canvas.label(mean.label);
    canvas.box(Canvas::kLabelsEnd, canvas.top + 3, kBar, 16, "#eeeeee");
    canvas.box(Canvas::kLabelsEnd, canvas.top + 3,
               kBar * std::clamp(mean.mean / breakdown.top, 0.0, 1.0), 16, "#1b7f6b");
    canvas.text(Canvas::kLabelsEnd + kBar + 10, canvas.top + 16, figure_of(breakdown, mean));
    canvas.top += Canvas::kRow;
  }
}

}  // namespace

std::string summary_text(const Summary& summary) {
  std::string text = fmt::format("Participants: {}. Answers: {}.\n", summary.participants.size(),
                                 summary.answer_count);
  for (const Confusion& confusion : summary.confusions) {
    text += fmt::format("\n{}: what was played (rows), and the answers (columns)\n",
                        printable(confusion.title));
    std::string numbers;
    for (std::size_t column = 0; column < confusion.answers.size(); ++column) {
      text += fmt::format("  {:>3} = {}\n", column + 1, printable(confusion.answers[column]));
      numbers += fmt::format("{:>4}", column + 1);
    }
    text += fmt::format("  {:<24}{}\n", "", numbers);
    for (const std::string& truth : confusion.truths) {
      text += fmt::format("  {:<24}", printable(truth));
      for (const std::string& answer : confusion.answers) {
        const int count = confusion.count(truth, answer);
        text += fmt::format("{:>4}", count == 0 ? "." : std::to_string(count));
      }
      const bool has_a_right_answer =
          std::count(confusion.answers.begin(), confusion.answers.end(), truth) > 0;
      text += has_a_right_answer
                  ? fmt::format("  {:3.0f}%\n",
                                100.0 * confusion.count(truth, truth) / confusion.total(truth))
                  : "\n";
    }
  }
  for (const Breakdown& breakdown : summary.breakdowns) {
    text += "\n" + heading_of(breakdown) + "\n";
    for (const Breakdown::Mean& mean : breakdown.means) {
      text += fmt::format("  {:<44} {}\n", printable(mean.label), figure_of(breakdown, mean));
    }
  }
  return text;
}

std::string summary_svg(const Summary& summary) {
  Canvas canvas;
  for (const Confusion& confusion : summary.confusions) draw(confusion, canvas);
  for (const Breakdown& breakdown : summary.breakdowns) draw(breakdown, canvas);
  return canvas.finish();
}

}  // namespace footfall::control
