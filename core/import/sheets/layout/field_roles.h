#pragma once

#include "import/sheets/layout/bands.h"

namespace homeward {

/// Says what the fields of a band are for, by their headers or else by what they hold.
class FieldRoles {
public:
    FieldRoles(const Grid& grid, const Band& band, Layout& findings);

    /// The block for table number `index` of the `count` that stand side by side in the band.
    Block blockFor(const std::vector<TimeField>& times, std::size_t index, std::size_t count) const;

    /// Splits a block whose records say their own direction, in From and To or in one field.
    std::vector<Block> splitByDirection(const Block& block, std::size_t index, std::size_t count) const;

private:
    void assignTimes(Block& block, std::vector<TimeField> times) const;
    std::optional<int> headed(Meaning role, const Block& block, std::size_t index, std::size_t count) const;
    std::vector<int> freeFields() const;
    std::optional<int> daysByContent(const Block& block, std::size_t index, std::size_t count) const;
    void findBreaks(Block& block, std::size_t index, std::size_t count) const;
    void readNotes(Block& block, std::size_t index, std::size_t count) const;
    std::optional<int> namesByContent(const Block& block) const;
    std::map<int, Weekdays> tickedDays() const;
    QStringList valuesOf(int field) const;
    FilePlace headerPlace(int field) const;

    const Grid& grid_;
    const Band& band_;
    Layout& findings_;
    std::map<Meaning, std::vector<int>> byRole_;
    std::vector<int> unheaded_;
    Languages languages_;
};

} // namespace homeward
