-- Run by lsp-editors.test.ts in a headless Neovim that has ship.sh open. It writes what it saw to seen.json.
local function codes()
  return vim.tbl_map(function(each) return { each.code, each.lnum, each.col } end, vim.diagnostic.get(0))
end

local function await(count)
  assert(vim.wait(20000, function() return #codes() == count end), "no findings came: " .. vim.inspect(codes()))
  return codes()
end

-- Puts the cursor at the end of the first match, and gives the answer there.
local function ask(method, pattern, more)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern, "e") > 0, pattern)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, response = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 20000))
  return response.result
end

local function drive()
  local seen = { findings = await(1) }
  local line = { start = { line = 3, character = 0 }, ["end"] = { line = 3, character = 0 } }
  local actions = ask("codeAction", "argc_nmae", { range = line, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(actions[1].edit, "utf-16")
  await(0)
  seen.mended = vim.fn.getline(4)
  seen.hover = ask("hover", "argc_name").contents.value
  seen.completion = ask("completion", "argc_n")[1].label
  seen.definition = ask("definition", "argc_name")[1].range.start
  vim.fn.append(1, "# @falg --all")
  seen.typed = await(1)
  return seen
end

local _, seen = pcall(drive)
vim.fn.writefile({ vim.json.encode(seen) }, "seen.json")
vim.cmd("qall!")
