#pragma once

// Each file of benchmarks declares the tables that show them, and `main` prints those.

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace footfall::bench {

/// What one run measured. Each figure is the median of a benchmark's repetitions.
class Figures {
 public:
  static constexpr const char* kCpuS = "cpu_s";

  void add(const std::string& benchmark, const std::string& counter, double value);

  /// One of a benchmark's counters, or the processor time of one iteration. Throws
  /// `std::out_of_range` if it was not measured.
  [[nodiscard]] double of(const std::string& benchmark, const std::string& counter = kCpuS) const;
  [[nodiscard]] std::vector<std::string> benchmarks() const;

 private:
  std::map<std::string, std::map<std::string, std::vector<double>>> values_;
};

/// Words for what was measured.
using Cell = std::function<std::string(const Figures&)>;

struct Row {
  std::string work;
  std::string target;  ///< Empty for none.
  Cell measured;
};

/// Tables are printed in this order.
enum class Topic { kEngine, kLive, kCrowds, kRooms, kModels, kWater, kKernels };

struct Table {
  Topic topic;
  std::string title;
  std::string method;  ///< A paragraph.
  std::vector<Row> rows;
};

/// Call it from the initialiser of a constant, as `BENCHMARK` does. Always true.
bool declare(Table table);

/// The figures of one instruction set.
struct Column {
  std::string heading;
  Figures figures;
};

/// Every declared table, as Markdown. What was not measured is left out.
[[nodiscard]] std::string markdown(const std::vector<Column>& columns);

/// The time of a block.
[[nodiscard]] Cell block_time(const std::string& benchmark);
/// The same, and how many times as fast as a peer that is.
[[nodiscard]] Cell beside(const std::string& benchmark, const std::string& peer);
/// The time of a block, as a share of the time that it plays for.
[[nodiscard]] Cell core_share(const std::string& benchmark);

}  // namespace footfall::bench
