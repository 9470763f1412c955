if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____function_2Dsigns = require("spear.code.function-signs")
local argumentCount = ____function_2Dsigns.argumentCount
local functionSigns = ____function_2Dsigns.functionSigns
local ____test_2Dcase = require("spear.code.test-case")
local saysExactly = ____test_2Dcase.saysExactly
local ____candidate = require("spear.ranking.candidate")
local total = ____candidate.total
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local preferring = ____lists.preferring
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____text = require("spear.util.text")
local capture = ____text.capture
____exports.SECOND_BEST = 0.4
local function likeliest(all, test, outline)
    local ____test_0 = test
    local body = ____test_0.body
    local titles = ____test_0.titles
    if #all < 2 then
        return all[1]
    end
    local said = body .. table.concat(
        __TS__ArrayMap(
            titles,
            function(____, title) return table.concat(title, "") end
        ),
        " "
    )
    local ____opt_1 = all[1]
    local name = ____opt_1 and ____opt_1.name or ""
    local filters = {
        function(____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort == "function"
        end,
        function(each) return saysExactly(test, each) end,
        function(____bindingPattern0)
            local owner
            owner = ____bindingPattern0.owner
            return owner ~= nil and (__TS__StringIncludes(said, owner) or __TS__StringIncludes(
                said,
                squash(owner)
            ))
        end,
        function(each) return argumentCount(
            outline:bodyOf(each),
            name
        ) == argumentCount(body, name) end
    }
    local function indentOf(____bindingPattern0)
        local line
        line = ____bindingPattern0.line
        return #(capture(
            outline:text(line),
            "^%s*"
        ) or "")
    end
    return sortedBy(
        __TS__ArrayReduce(
            filters,
            function(____, kept, filter) return preferring(kept, filter) end,
            all
        ),
        indentOf
    )[1]
end
local function constructorOf(____bindingPattern0, parsed)
    local name
    local sort
    sort = ____bindingPattern0.sort
    name = ____bindingPattern0.name
    local all = sort == "type" and parsed:outline():named(parsed.syntax.constructorName or "") or ({})
    return __TS__ArrayFind(
        all,
        function(____, ____bindingPattern0)
            local owner
            owner = ____bindingPattern0.owner
            return owner == name
        end
    )
end
function ____exports.targetsIn(filename, parsed, test, standing)
    local uncalled = standing > ____exports.SECOND_BEST and test.spelt or ({})
    local ____unique_4 = unique
    local ____array_3 = __TS__SparseArrayNew(unpack(sorted(__TS__ObjectKeys(test.used))))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(uncalled)
    )
    __TS__SparseArrayPush(
        ____array_3,
        unpack(sorted(__TS__ObjectKeys(test.reached)))
    )
    local names = ____unique_4({__TS__SparseArraySpread(____array_3)})
    return filterMap(
        names,
        function(name)
            if not __TS__StringIncludes(
                parsed:code(),
                name
            ) then
                return nil
            end
            local outline = parsed:outline()
            local all = __TS__ArrayFilter(
                outline:named(name),
                function(____, each) return each.sort ~= "value" and not parsed:isInInlineTest(each.line) end
            )
            local definition = likeliest(all, test, outline)
            if definition == nil then
                return nil
            end
            local evidence = functionSigns(test, definition, filename)
            if standing > 0 then
                evidence[#evidence + 1] = {sign = "inSubject", amount = standing}
            end
            return {
                filename = filename,
                definition = constructorOf(definition, parsed) or definition,
                evidence = evidence,
                support = total(evidence, "support") or 0
            }
        end
    )
end
return ____exports
