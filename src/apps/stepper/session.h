// One dialogue with the stepper: the tree of states explored, and the user's place in it.
#pragma once

#include <iosfwd>

#include "apps/stepper/syntax.h"
#include "recompression/cases.h"
#include "term/context.h"

namespace bobbin::recompress {

class Stepper {
 public:
  // Prints the state.
  Stepper(Context& context, words::State state, std::ostream& output, bool compact);

  // Runs the commands on a line and prints their results, up to the first incorrect one, which
  // changes nothing. False after `quit`.
  bool execute(std::string_view line);

  // The tree, for Graphviz.
  std::string dot() const;

 private:
  struct Node {
    words::State state;
    std::size_t parent = 0;
    std::string step;  // that led here from the parent
  };
  // One state, or the numbered cases that await a Pick.
  struct Place {
    std::vector<std::size_t> nodes;
    bool numbered = false;
  };

  bool run(Item command);
  void step(Item command);
  void list(words::Cases& cases, Item command);
  void pick(Item number);
  void substitute(Item command);
  void undo();
  void finish();
  void replay(const std::vector<std::string>& commands);

  const words::State& state() const;
  void go_to(Place place);
  void show(bool compact);
  void show_verdict(words::State state);

  Context& context_;
  std::ostream& output_;
  bool compact_;
  bool replaying_ = false;  // auto shows only the case that it picks
  std::vector<Node> tree_;
  std::vector<Place> history_;  // the last is where the user stands
};

}  // namespace bobbin::recompress
