// An image-resizing dialog. Each side is given in pixels or in percent, and a check box ties the
// two percentages together. Commands on standard input:
//
//   width 800    height 600    width% 50    height% 50    ratio 1    ratio 0
#include <cmath>
#include <iostream>
#include <sstream>
#include <string>

#include "bobbin/property_model.h"

namespace {

namespace pm = bobbin::propmodel;

using Dialog = pm::PropertyModel<pm::DataTypes<double, double, double, double>,
                                 pm::ValueTypes<double, double>, pm::OutputTypes<std::string>>;
using Width = pm::Data<0>;
using Height = pm::Data<1>;
using WidthPercent = pm::Data<2>;
using HeightPercent = pm::Data<3>;
using OriginalWidth = pm::Value<0>;
using OriginalHeight = pm::Value<1>;
using Command = pm::Output<0>;

template <class Pixels, class Percent, class Original>
void add_scale(Dialog::Builder& builder, const std::string& name) {
  builder.add_constraint(name);
  builder.add_method<Pixels, Percent, Original>(
      [](double percent, double original) { return std::round(original * percent / 100); });
  builder.add_method<Percent, Pixels, Original>(
      [](double pixels, double original) { return 100 * pixels / original; });
}

std::string resize_command(double width, double height) {
  if (width < 1 || height < 1) throw std::range_error("a side needs at least one pixel");
  return "resize " + std::to_string(std::lround(width)) + "x" + std::to_string(std::lround(height));
}

void edit(Dialog& dialog, pm::ConstraintId ratio, const std::string& line) {
  std::string field;
  double number = 0;
  if (!(std::istringstream(line) >> field >> number)) {
    throw std::invalid_argument("expected a field and a number");
  }
  if (field == "width") {
    dialog.set<Width>(number);
  } else if (field == "height") {
    dialog.set<Height>(number);
  } else if (field == "width%") {
    dialog.set<WidthPercent>(number);
  } else if (field == "height%") {
    dialog.set<HeightPercent>(number);
  } else if (field == "ratio") {
    number != 0 ? dialog.restore_constraint(ratio) : dialog.remove_constraint(ratio);
  } else {
    throw std::invalid_argument("the fields are width, height, width%, height% and ratio");
  }
}

void show(const Dialog& dialog) {
  std::cout << dialog.get<Command>() << " (" << dialog.get<WidthPercent>() << "% by "
            << dialog.get<HeightPercent>() << "%)\n";
}

}  // namespace

int main() try {
  Dialog::Builder builder(1600, 1200, 100, 100, 1600, 1200, "");
  add_scale<Width, WidthPercent, OriginalWidth>(builder, "width");
  add_scale<Height, HeightPercent, OriginalHeight>(builder, "height");
  const pm::ConstraintId ratio = builder.add_constraint("keep the ratio");
  builder.add_method<WidthPercent, HeightPercent>(std::identity());
  builder.add_method<HeightPercent, WidthPercent>(std::identity());
  builder.add_constraint("command");
  builder.add_method<Command, Width, Height>(resize_command);

  Dialog dialog = builder.build();
  show(dialog);
  for (std::string line; std::getline(std::cin, line); show(dialog)) {
    try {
      edit(dialog, ratio, line);
    } catch (const std::exception& error) {
      std::cout << error.what() << '\n';
    }
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
