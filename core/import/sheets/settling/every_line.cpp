#include "import/sheets/settling/every_line.h"

#include "import/sheets/settling/directions.h"
#include "import/sheets/settling/fits.h"
#include "text/translate.h"

namespace homeward {
namespace {

bool hasManyLines(const std::vector<Section>& sections) {
    const auto isLike = [](const Endpoints& x, const Endpoints& y) {
        return similarName(x.from, y.from) && similarName(x.to, y.to);
    };
    const Endpoints first = withoutTitleWords(sections.front().course.ends, sections);
    return std::ranges::all_of(sections,
                               [](const Section& section) { return section.course.ends.isKnown(); }) &&
           std::ranges::any_of(sections, [&](const Section& section) {
               return !section.records.only.empty() ||
                      sameName(section.course.ends.from, section.course.ends.to) ||
                      (!isLike(section.course.ends, first) && !isLike(section.course.ends, first.reversed()));
           });
}

void nameAsOneLine(Layout& sheet, const std::vector<Workbook>& books, const Endpoints& unnamed) {
    assignDirections(sheet, books, {});
    const Endpoints ends = sheet.terminals.isKnown() ? sheet.terminals : unnamed;
    if (!ends.isKnown() && sheet.doubts.empty()) {
        sheet.doubts.push_back({placeOf(sheet.sections.front()),
                                Text::tr("Nothing says between which places these trips run. Give them "
                                         "columns From and To, or a title like Alder – Brook.")});
    }
    for (Section& section : sheet.sections) {
        if (section.from) {
            section.course.ends = section.from == LineWay::Out ? ends : ends.reversed();
        }
    }
}

} // namespace

void nameEveryLine(Layout& layout, const std::vector<Workbook>& books, const Endpoints& unnamed) {
    std::map<SheetId, Layout> sheets;
    for (Section& section : std::exchange(layout.sections, {})) {
        sheets[section.sheet].sections.push_back(std::move(section));
    }
    for (auto& [id, sheet] : sheets) {
        preferTitlesToUnknownHeaders(sheet.sections);
        if (!hasManyLines(sheet.sections)) {
            nameAsOneLine(sheet, books, unnamed);
        }
        for (Section section : sheet.sections) {
            section.course.ends = section.course.isSure
                                      ? section.course.ends
                                      : withoutTitleWords(section.course.ends, sheet.sections);
            section.from = section.course.ends.isKnown() ? std::optional(LineWay::Out) : std::nullopt;
            layout.sections.push_back(std::move(section));
        }
        append(layout.doubts, sheet.doubts);
        append(layout.remarks, sheet.remarks);
    }
}

} // namespace homeward
