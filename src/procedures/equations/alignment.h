// Word equations once every variable has a length: which positions must hold the same letter.
#pragma once

#include "base/budget.h"
#include "recompression/equation.h"

namespace bobbin::words {

class Alignment {
 public:
  // The lengths make the sides of each equation equally long. Both arguments must outlive this.
  // Takes time O(n log s) for n letters in the equations and s symbols in a side.
  Alignment(Budget& budget, const Equations& equations, const Point& lengths);

  // Whether two different letters meet.
  bool clashes() const { return clash_; }

  // Without a clash: the side's positions, each as its letter or, if it is free, as the variable
  // that stands for all positions tied to it.
  Side spell(const Side& side) const;
  Index free_classes() const { return free_classes_; }

 private:
  // A symbol in a side; sides 2i and 2i + 1 are those of equation i.
  struct Occurrence {
    std::uint32_t side = 0;
    std::uint32_t index = 0;
    friend bool operator==(Occurrence, Occurrence) = default;
  };
  struct Place {
    Occurrence occurrence;
    std::int64_t offset = 0;
  };
  struct Cell {
    Symbol content;
    Occurrence entered;  // where the content came across from the other side
  };

  const Side& side(std::uint32_t number) const { return equations_[number / 2].sides[number % 2]; }
  Symbol symbol(Occurrence occurrence) const { return side(occurrence.side)[occurrence.index]; }
  std::size_t cell_at(Place place) const;
  Place facing(Place place) const;
  void lay_out();
  void cross(Place from, Symbol content);
  void spread(Budget& budget);

  const Equations& equations_;
  const Point& lengths_;
  std::vector<Point> starts_;                         // of each symbol in each side
  std::vector<std::vector<Occurrence>> occurrences_;  // of each variable
  std::vector<std::size_t> first_cell_;               // of each variable
  std::vector<Cell> cells_;
  std::vector<std::pair<Index, std::uint32_t>> queue_;  // variable and offset
  Index free_classes_ = 0;
  bool clash_ = false;
};

}  // namespace bobbin::words
