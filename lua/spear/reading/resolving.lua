local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("spear.base.lists")
local unique = ____lists.unique
local ____keys = require("spear.inference.keys")
local keyOf = ____keys.keyOf
local ____cases = require("spear.naming.cases")
local squash = ____cases.squash
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local resolve = ____paths.resolve
local rootName = ____paths.rootName
local stemOf = ____paths.stemOf
local ____imports = require("spear.reading.imports")
local importSyntax = ____imports.importSyntax
local refersTo = ____imports.refersTo
local MOST_SCANNED = 60
function ____exports.filesImported(imported, importer, catalog)
    local beside = resolve(
        dirname(importer),
        imported
    )
    local isRelative = __TS__StringStartsWith(imported, ".")
    local name = basename(isRelative and beside or imported)
    local ____opt_0 = importSyntax(importer)
    local folders = (____opt_0 and ____opt_0.by) == "folder" and catalog:foldersNamed(name) or (isRelative and ({beside}) or ({}))
    local ____unique_3 = unique
    local ____array_2 = __TS__SparseArrayNew(unpack(catalog:keyedNear(
        keyOf(rootName(name)),
        dirname(isRelative and beside or imported)
    )))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(__TS__ArrayFlatMap(
            folders,
            function(____, folder) return __TS__ArraySlice(
                catalog:filesIn(folder),
                0,
                MOST_SCANNED
            ) end
        ))
    )
    __TS__SparseArrayPush(
        ____array_2,
        unpack(isRelative and catalog:keyedNear(
            keyOf("index"),
            beside
        ) or ({}))
    )
    local found = __TS__ArrayFilter(
        ____unique_3({__TS__SparseArraySpread(____array_2)}),
        function(____, path) return refersTo(imported, importer, path) ~= nil end
    )
    local exact = __TS__ArrayFilter(
        found,
        function(____, path) return refersTo(imported, importer, path) == "exact" end
    )
    return #exact > 0 and exact or found
end
function ____exports.filesNamedAfter(name, near, catalog)
    return __TS__ArrayFilter(
        catalog:keyedNear(
            keyOf(name),
            near
        ),
        function(____, path) return squash(stemOf(path)) == squash(name) end
    )
end
return ____exports
