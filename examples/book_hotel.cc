// A hotel-booking dialog. Any two of arrival, departure and nights give the third, and the one
// edited longest ago is the one that moves. Days are numbered. Commands on standard input:
//
//   arrival 10    departure 14    nights 3    rooms 2
#include <iostream>
#include <sstream>
#include <string>

#include "bobbin/property_model.h"

namespace {

namespace pm = bobbin::propmodel;

using Dialog = pm::PropertyModel<pm::DataTypes<int, int, int, int>, pm::ValueTypes<int>,
                                 pm::OutputTypes<long long>>;
using Arrival = pm::Data<0>;
using Nights = pm::Data<1>;
using Departure = pm::Data<2>;
using Rooms = pm::Data<3>;
using Rate = pm::Value<0>;
using Price = pm::Output<0>;

Dialog make_dialog() {
  Dialog::Builder builder(1, 1, 0, 1, 0, 0);
  builder.add_constraint("dates");
  builder.add_method<Departure, Arrival, Nights>(std::plus<>());
  builder.add_method<Arrival, Departure, Nights>(std::minus<>());
  builder.add_method<Nights, Departure, Arrival>(std::minus<>());
  builder.add_constraint("rate");
  builder.add_method<Rate, Nights>([](int nights) { return nights >= 7 ? 80 : 100; });
  builder.add_constraint("price");
  builder.add_method<Price, Rate, Nights, Rooms>([](int rate, int nights, int rooms) {
    if (nights < 1) throw std::range_error("a booking needs at least one night");
    return static_cast<long long>(rate) * nights * rooms;
  });
  return builder.build();
}

void edit(Dialog& dialog, const std::string& line) {
  std::string field;
  int number = 0;
  if (!(std::istringstream(line) >> field >> number) || number < 1 || number > 999) {
    throw std::invalid_argument("expected a field and a number from 1 to 999");
  }
  if (field == "arrival") {
    dialog.set<Arrival>(number);
  } else if (field == "departure") {
    dialog.set<Departure>(number);
  } else if (field == "nights") {
    dialog.set<Nights>(number);
  } else if (field == "rooms") {
    dialog.set<Rooms>(number);
  } else {
    throw std::invalid_argument("the fields are arrival, departure, nights and rooms");
  }
}

void show(const Dialog& dialog) {
  std::cout << "arrival " << dialog.get<Arrival>() << ", departure " << dialog.get<Departure>()
            << ", nights " << dialog.get<Nights>() << ", rooms " << dialog.get<Rooms>()
            << ", price " << dialog.get<Price>() << '\n';
}

}  // namespace

int main() try {
  Dialog dialog = make_dialog();
  show(dialog);
  for (std::string line; std::getline(std::cin, line); show(dialog)) {
    try {
      edit(dialog, line);
    } catch (const std::exception& error) {
      std::cout << error.what() << '\n';
    }
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
