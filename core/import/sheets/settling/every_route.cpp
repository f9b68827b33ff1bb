#include "import/sheets/settling/every_route.h"

#include "import/sheets/settling/directions.h"
#include "import/sheets/settling/routes.h"
#include "text/translate.h"

namespace homeward {
namespace {

bool hasManyRoutes(const std::vector<Block>& blocks) {
    const auto isLike = [](const Route& x, const Route& y) {
        return similarName(x.from, y.from) && similarName(x.to, y.to);
    };
    const Route first = withoutTitleWords(blocks.front().route, blocks);
    return std::ranges::all_of(blocks, [](const Block& block) { return block.route.isKnown(); }) &&
           std::ranges::any_of(blocks, [&](const Block& block) {
               return !block.only.empty() || sameName(block.route.from, block.route.to) ||
                      (!isLike(block.route, first) && !isLike(block.route, first.reversed()));
           });
}

void nameAsOneLine(Layout& sheet, const std::vector<Workbook>& books, const Route& unnamed) {
    assignDirections(sheet, books, {});
    const Route ends = sheet.terminals.isKnown() ? sheet.terminals : unnamed;
    if (!ends.isKnown() && sheet.doubts.empty()) {
        sheet.doubts.push_back({placeOf(sheet.blocks.front()),
                                Text::tr("Nothing says between which places these trips run. Give them "
                                         "columns From and To, or a title like Alder – Brook.")});
    }
    for (Block& block : sheet.blocks) {
        if (block.from) {
            block.route = block.from == Terminal::A ? ends : ends.reversed();
        }
    }
}

} // namespace

void nameEveryRoute(Layout& layout, const std::vector<Workbook>& books, const Route& unnamed) {
    std::map<SheetId, Layout> sheets;
    for (Block& block : std::exchange(layout.blocks, {})) {
        sheets[block.sheet].blocks.push_back(std::move(block));
    }
    for (auto& [id, sheet] : sheets) {
        preferTitlesToUnknownHeaders(sheet.blocks);
        if (!hasManyRoutes(sheet.blocks)) {
            nameAsOneLine(sheet, books, unnamed);
        }
        for (Block block : sheet.blocks) {
            block.route = block.routeIsSure ? block.route : withoutTitleWords(block.route, sheet.blocks);
            block.from = block.route.isKnown() ? std::optional(Terminal::A) : std::nullopt;
            layout.blocks.push_back(std::move(block));
        }
        append(layout.doubts, sheet.doubts);
        append(layout.remarks, sheet.remarks);
    }
}

} // namespace homeward
