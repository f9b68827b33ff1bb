#include "import/sheets/model/ledger.h"

#include "text/translate.h"

namespace homeward {

QString fateText(Fate fate) {
    using enum Fate;
    switch (fate) {
    case None:
    case Open: break;
    case Unread: return Text::tr("Not read");
    case NotChosen: return Text::tr("Set aside: outside the chosen cells");
    case OtherLine: return Text::tr("Set aside: not a trip between the two terminals");
    case OtherSeason: return Text::tr("Set aside: another season");
    case ShortTrip: return Text::tr("Set aside: the trip does not call at both terminals");
    case Total: return Text::tr("Set aside: a total");
    case Length: return Text::tr("Set aside: a headway, a wait or a running time");
    case OtherStop: return Text::tr("Set aside: a stop that is no terminal");
    case Repetition: return Text::tr("Set aside: days that the trips already have");
    case OtherMatter: return Text::tr("Set aside: a count, a fare, a distance or a note");
    case Title: return Text::tr("Set aside: words that give no days, dates or times");
    case Place: return Text::tr("Place");
    case Shorthand: return Text::tr("Written out in the trips");
    case Route: return fieldTitle(TripField::Route);
    case Call: return fieldTitle(TripField::Calls);
    case Block: return fieldTitle(TripField::Block);
    case Duty: return fieldTitle(TripField::Duty);
    case Name: return Text::tr("Trip");
    case Days: return Text::tr("Days");
    case Dates: return Text::tr("Dates");
    case Breaks: return Text::tr("Breaks");
    case Duration: return Text::tr("Duration");
    case Arrival: return Text::tr("Arrival");
    case Departure: return Text::tr("Departure");
    }
    return {};
}

Ledger::Ledger(const std::vector<Workbook>& books) {
    for (int book = 0; book < std::ssize(books); ++book) {
        for (int sheet = 0; const Table& table : books[book].sheets) {
            pages_[{book, sheet++}] = {
                table.whole(),
                std::vector<Account>(static_cast<std::size_t>(table.rows()) * table.columns())};
        }
    }
}

void Ledger::enter(SheetId sheet, Position cell, Account account) {
    const auto page = pages_.find(sheet);
    if (page != pages_.end() && page->second.cells.contains(cell.row, cell.column)) {
        Account& old = page->second.accounts[page->second.offset(cell)];
        old = account.fate > old.fate ? account : old;
    }
}

Ledger::Account Ledger::at(SheetId sheet, Position cell) const {
    const auto page = pages_.find(sheet);
    return page != pages_.end() && page->second.cells.contains(cell.row, cell.column)
               ? page->second.accounts[page->second.offset(cell)]
               : Account{};
}

} // namespace homeward
