#pragma once

#include "config/experiment.h"
#include "control/experiments/sheet.h"

namespace footfall::control {

/// One participant's way through one experiment, and the folder that keeps it:
/// `RESULTS/EXPERIMENT/PARTICIPANT/run-N`.
class Run {
 public:
  /// Takes up the participant's last run if it is unfinished, with the protocol as it was then.
  /// Otherwise it starts a new one beside it. Throws InputError.
  Run(const config::Asset& protocol, const config::Library& library, std::string participant,
      const std::filesystem::path& results);
  ~Run();
  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::string& participant() const { return participant_; }
  [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
  [[nodiscard]] const config::Experiment& experiment() const { return experiment_; }
  /// Each sitting has a score of its own.
  [[nodiscard]] const std::filesystem::path& score_file() const { return score_file_; }

  [[nodiscard]] int trial_count() const { return static_cast<int>(order_.size()); }
  [[nodiscard]] int trials_done() const { return trials_done_; }
  [[nodiscard]] bool finished() const { return trials_done_ >= trial_count(); }
  /// Of the first trial that is not done.
  [[nodiscard]] const config::Condition& condition() const {
    return experiment_.conditions[order_[trials_done_]];
  }

  /// The results with that trial added. Each of `rows` holds the columns after the factors.
  [[nodiscard]] Sheet with_trial(const std::vector<Row>& rows) const;
  /// Any thread. Throws InputError.
  void save(const Sheet& answers) const;
  /// Once they are saved.
  void adopt(Sheet answers);

 private:
  void load(const config::Asset& protocol, const config::Library& library);
  [[nodiscard]] Row header() const;

  std::string name_;
  std::string participant_;
  std::filesystem::path folder_;
  std::filesystem::path score_file_;
  int number_ = 1;
  config::Experiment experiment_;
  std::vector<int> order_;
  Sheet answers_;
  int trials_done_ = 0;
  int lock_ = -1;
};

}  // namespace footfall::control
