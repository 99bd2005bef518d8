-- Works on the open file as a user would, and prints what the editor shows.
local function say(text) io.stdout:write(text, "\n") end

local function await(what, condition)
  assert(vim.wait(60000, condition, 10), "no " .. what)
end

local function floating_window()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then return window end
  end
end

local function hover()
  vim.fn.search("famcrit(", "cw")
  vim.cmd("normal K")
  await("hover", floating_window)
  local window = floating_window()
  say(table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false), "\n"))
  vim.api.nvim_win_close(window, true)
end

local function session()
  await("diagnostic", function() return #vim.diagnostic.get(0) > 0 end)
  local fault = vim.diagnostic.get(0)[1]
  say("underlined: " .. vim.fn.getline(fault.lnum + 1):sub(fault.col + 1, fault.end_col))

  vim.cmd([[%s/2t/2*t/]])
  await("end of the diagnostic", function() return #vim.diagnostic.get(0) == 0 end)
  hover()

  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  vim.cmd("normal gra")
  await("atlas", function() return vim.fn.getfsize(vim.fn.expand("%:p:r") .. ".atlas.html") > 0 end)

  local list_clients = vim.lsp.get_clients or vim.lsp.get_active_clients
  vim.cmd("edit! " .. vim.fn.fnameescape(vim.fn.expand("%:p:h") .. "/second.mac"))
  local buffer = vim.api.nvim_get_current_buf()
  await("server for a second file", function()
    for _, client in ipairs(list_clients()) do
      if vim.lsp.buf_is_attached(buffer, client.id) then return true end
    end
  end)
  assert(#list_clients() == 1, "the second file has a server of its own")
end

local ok, failure = pcall(session)
if not ok then
  say(failure)
  vim.cmd("cquit")
end
vim.cmd("qall!")
