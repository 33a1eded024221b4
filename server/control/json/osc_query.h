#pragma once

#include "control/conductor.h"

namespace footfall::control {

struct QueryAnswer {
  int status = 200;  ///< Of HTTP.
  std::string json;
};

/// OSCQuery, from the address table: the node at `path`, one `attribute` of it, or "HOST_INFO".
[[nodiscard]] QueryAnswer answer_osc_query(Conductor& conductor, int osc_port,
                                           const std::string& path, const std::string& attribute);

}  // namespace footfall::control
