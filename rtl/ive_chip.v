// IVE: 32 cores of 64 lanes, their NoC and the host's registers.
// Generated from RustHDL. Change the Rust, not this file.
module ive_chip (
  input  wire clock,
  input  wire reset,
  output wire irq,
  input  wire [15:0] s_axil_awaddr,
  input  wire [2:0] s_axil_awprot,
  input  wire s_axil_awvalid,
  output wire s_axil_awready,
  input  wire [31:0] s_axil_wdata,
  input  wire [3:0] s_axil_wstrb,
  input  wire s_axil_wvalid,
  output wire s_axil_wready,
  output wire [1:0] s_axil_bresp,
  output wire s_axil_bvalid,
  input  wire s_axil_bready,
  input  wire [15:0] s_axil_araddr,
  input  wire [2:0] s_axil_arprot,
  input  wire s_axil_arvalid,
  output wire s_axil_arready,
  output wire [31:0] s_axil_rdata,
  output wire [1:0] s_axil_rresp,
  output wire s_axil_rvalid,
  input  wire s_axil_rready,
  output wire m_axi_0_awid,
  output wire [47:0] m_axi_0_awaddr,
  output wire [7:0] m_axi_0_awlen,
  output wire [2:0] m_axi_0_awsize,
  output wire [1:0] m_axi_0_awburst,
  output wire m_axi_0_awlock,
  output wire [3:0] m_axi_0_awcache,
  output wire [2:0] m_axi_0_awprot,
  output wire m_axi_0_awvalid,
  input  wire m_axi_0_awready,
  output wire [511:0] m_axi_0_wdata,
  output wire [63:0] m_axi_0_wstrb,
  output wire m_axi_0_wlast,
  output wire m_axi_0_wvalid,
  input  wire m_axi_0_wready,
  input  wire m_axi_0_bid,
  input  wire [1:0] m_axi_0_bresp,
  input  wire m_axi_0_bvalid,
  output wire m_axi_0_bready,
  output wire m_axi_0_arid,
  output wire [47:0] m_axi_0_araddr,
  output wire [7:0] m_axi_0_arlen,
  output wire [2:0] m_axi_0_arsize,
  output wire [1:0] m_axi_0_arburst,
  output wire m_axi_0_arlock,
  output wire [3:0] m_axi_0_arcache,
  output wire [2:0] m_axi_0_arprot,
  output wire m_axi_0_arvalid,
  input  wire m_axi_0_arready,
  input  wire m_axi_0_rid,
  input  wire [511:0] m_axi_0_rdata,
  input  wire [1:0] m_axi_0_rresp,
  input  wire m_axi_0_rlast,
  input  wire m_axi_0_rvalid,
  output wire m_axi_0_rready,
  output wire m_axi_1_awid,
  output wire [47:0] m_axi_1_awaddr,
  output wire [7:0] m_axi_1_awlen,
  output wire [2:0] m_axi_1_awsize,
  output wire [1:0] m_axi_1_awburst,
  output wire m_axi_1_awlock,
  output wire [3:0] m_axi_1_awcache,
  output wire [2:0] m_axi_1_awprot,
  output wire m_axi_1_awvalid,
  input  wire m_axi_1_awready,
  output wire [511:0] m_axi_1_wdata,
  output wire [63:0] m_axi_1_wstrb,
  output wire m_axi_1_wlast,
  output wire m_axi_1_wvalid,
  input  wire m_axi_1_wready,
  input  wire m_axi_1_bid,
  input  wire [1:0] m_axi_1_bresp,
  input  wire m_axi_1_bvalid,
  output wire m_axi_1_bready,
  output wire m_axi_1_arid,
  output wire [47:0] m_axi_1_araddr,
  output wire [7:0] m_axi_1_arlen,
  output wire [2:0] m_axi_1_arsize,
  output wire [1:0] m_axi_1_arburst,
  output wire m_axi_1_arlock,
  output wire [3:0] m_axi_1_arcache,
  output wire [2:0] m_axi_1_arprot,
  output wire m_axi_1_arvalid,
  input  wire m_axi_1_arready,
  input  wire m_axi_1_rid,
  input  wire [511:0] m_axi_1_rdata,
  input  wire [1:0] m_axi_1_rresp,
  input  wire m_axi_1_rlast,
  input  wire m_axi_1_rvalid,
  output wire m_axi_1_rready,
  output wire m_axi_2_awid,
  output wire [47:0] m_axi_2_awaddr,
  output wire [7:0] m_axi_2_awlen,
  output wire [2:0] m_axi_2_awsize,
  output wire [1:0] m_axi_2_awburst,
  output wire m_axi_2_awlock,
  output wire [3:0] m_axi_2_awcache,
  output wire [2:0] m_axi_2_awprot,
  output wire m_axi_2_awvalid,
  input  wire m_axi_2_awready,
  output wire [511:0] m_axi_2_wdata,
  output wire [63:0] m_axi_2_wstrb,
  output wire m_axi_2_wlast,
  output wire m_axi_2_wvalid,
  input  wire m_axi_2_wready,
  input  wire m_axi_2_bid,
  input  wire [1:0] m_axi_2_bresp,
  input  wire m_axi_2_bvalid,
  output wire m_axi_2_bready,
  output wire m_axi_2_arid,
  output wire [47:0] m_axi_2_araddr,
  output wire [7:0] m_axi_2_arlen,
  output wire [2:0] m_axi_2_arsize,
  output wire [1:0] m_axi_2_arburst,
  output wire m_axi_2_arlock,
  output wire [3:0] m_axi_2_arcache,
  output wire [2:0] m_axi_2_arprot,
  output wire m_axi_2_arvalid,
  input  wire m_axi_2_arready,
  input  wire m_axi_2_rid,
  input  wire [511:0] m_axi_2_rdata,
  input  wire [1:0] m_axi_2_rresp,
  input  wire m_axi_2_rlast,
  input  wire m_axi_2_rvalid,
  output wire m_axi_2_rready,
  output wire m_axi_3_awid,
  output wire [47:0] m_axi_3_awaddr,
  output wire [7:0] m_axi_3_awlen,
  output wire [2:0] m_axi_3_awsize,
  output wire [1:0] m_axi_3_awburst,
  output wire m_axi_3_awlock,
  output wire [3:0] m_axi_3_awcache,
  output wire [2:0] m_axi_3_awprot,
  output wire m_axi_3_awvalid,
  input  wire m_axi_3_awready,
  output wire [511:0] m_axi_3_wdata,
  output wire [63:0] m_axi_3_wstrb,
  output wire m_axi_3_wlast,
  output wire m_axi_3_wvalid,
  input  wire m_axi_3_wready,
  input  wire m_axi_3_bid,
  input  wire [1:0] m_axi_3_bresp,
  input  wire m_axi_3_bvalid,
  output wire m_axi_3_bready,
  output wire m_axi_3_arid,
  output wire [47:0] m_axi_3_araddr,
  output wire [7:0] m_axi_3_arlen,
  output wire [2:0] m_axi_3_arsize,
  output wire [1:0] m_axi_3_arburst,
  output wire m_axi_3_arlock,
  output wire [3:0] m_axi_3_arcache,
  output wire [2:0] m_axi_3_arprot,
  output wire m_axi_3_arvalid,
  input  wire m_axi_3_arready,
  input  wire m_axi_3_rid,
  input  wire [511:0] m_axi_3_rdata,
  input  wire [1:0] m_axi_3_rresp,
  input  wire m_axi_3_rlast,
  input  wire m_axi_3_rvalid,
  output wire m_axi_3_rready,
  output wire m_axi_4_awid,
  output wire [47:0] m_axi_4_awaddr,
  output wire [7:0] m_axi_4_awlen,
  output wire [2:0] m_axi_4_awsize,
  output wire [1:0] m_axi_4_awburst,
  output wire m_axi_4_awlock,
  output wire [3:0] m_axi_4_awcache,
  output wire [2:0] m_axi_4_awprot,
  output wire m_axi_4_awvalid,
  input  wire m_axi_4_awready,
  output wire [511:0] m_axi_4_wdata,
  output wire [63:0] m_axi_4_wstrb,
  output wire m_axi_4_wlast,
  output wire m_axi_4_wvalid,
  input  wire m_axi_4_wready,
  input  wire m_axi_4_bid,
  input  wire [1:0] m_axi_4_bresp,
  input  wire m_axi_4_bvalid,
  output wire m_axi_4_bready,
  output wire m_axi_4_arid,
  output wire [47:0] m_axi_4_araddr,
  output wire [7:0] m_axi_4_arlen,
  output wire [2:0] m_axi_4_arsize,
  output wire [1:0] m_axi_4_arburst,
  output wire m_axi_4_arlock,
  output wire [3:0] m_axi_4_arcache,
  output wire [2:0] m_axi_4_arprot,
  output wire m_axi_4_arvalid,
  input  wire m_axi_4_arready,
  input  wire m_axi_4_rid,
  input  wire [511:0] m_axi_4_rdata,
  input  wire [1:0] m_axi_4_rresp,
  input  wire m_axi_4_rlast,
  input  wire m_axi_4_rvalid,
  output wire m_axi_4_rready,
  output wire m_axi_5_awid,
  output wire [47:0] m_axi_5_awaddr,
  output wire [7:0] m_axi_5_awlen,
  output wire [2:0] m_axi_5_awsize,
  output wire [1:0] m_axi_5_awburst,
  output wire m_axi_5_awlock,
  output wire [3:0] m_axi_5_awcache,
  output wire [2:0] m_axi_5_awprot,
  output wire m_axi_5_awvalid,
  input  wire m_axi_5_awready,
  output wire [511:0] m_axi_5_wdata,
  output wire [63:0] m_axi_5_wstrb,
  output wire m_axi_5_wlast,
  output wire m_axi_5_wvalid,
  input  wire m_axi_5_wready,
  input  wire m_axi_5_bid,
  input  wire [1:0] m_axi_5_bresp,
  input  wire m_axi_5_bvalid,
  output wire m_axi_5_bready,
  output wire m_axi_5_arid,
  output wire [47:0] m_axi_5_araddr,
  output wire [7:0] m_axi_5_arlen,
  output wire [2:0] m_axi_5_arsize,
  output wire [1:0] m_axi_5_arburst,
  output wire m_axi_5_arlock,
  output wire [3:0] m_axi_5_arcache,
  output wire [2:0] m_axi_5_arprot,
  output wire m_axi_5_arvalid,
  input  wire m_axi_5_arready,
  input  wire m_axi_5_rid,
  input  wire [511:0] m_axi_5_rdata,
  input  wire [1:0] m_axi_5_rresp,
  input  wire m_axi_5_rlast,
  input  wire m_axi_5_rvalid,
  output wire m_axi_5_rready,
  output wire m_axi_6_awid,
  output wire [47:0] m_axi_6_awaddr,
  output wire [7:0] m_axi_6_awlen,
  output wire [2:0] m_axi_6_awsize,
  output wire [1:0] m_axi_6_awburst,
  output wire m_axi_6_awlock,
  output wire [3:0] m_axi_6_awcache,
  output wire [2:0] m_axi_6_awprot,
  output wire m_axi_6_awvalid,
  input  wire m_axi_6_awready,
  output wire [511:0] m_axi_6_wdata,
  output wire [63:0] m_axi_6_wstrb,
  output wire m_axi_6_wlast,
  output wire m_axi_6_wvalid,
  input  wire m_axi_6_wready,
  input  wire m_axi_6_bid,
  input  wire [1:0] m_axi_6_bresp,
  input  wire m_axi_6_bvalid,
  output wire m_axi_6_bready,
  output wire m_axi_6_arid,
  output wire [47:0] m_axi_6_araddr,
  output wire [7:0] m_axi_6_arlen,
  output wire [2:0] m_axi_6_arsize,
  output wire [1:0] m_axi_6_arburst,
  output wire m_axi_6_arlock,
  output wire [3:0] m_axi_6_arcache,
  output wire [2:0] m_axi_6_arprot,
  output wire m_axi_6_arvalid,
  input  wire m_axi_6_arready,
  input  wire m_axi_6_rid,
  input  wire [511:0] m_axi_6_rdata,
  input  wire [1:0] m_axi_6_rresp,
  input  wire m_axi_6_rlast,
  input  wire m_axi_6_rvalid,
  output wire m_axi_6_rready,
  output wire m_axi_7_awid,
  output wire [47:0] m_axi_7_awaddr,
  output wire [7:0] m_axi_7_awlen,
  output wire [2:0] m_axi_7_awsize,
  output wire [1:0] m_axi_7_awburst,
  output wire m_axi_7_awlock,
  output wire [3:0] m_axi_7_awcache,
  output wire [2:0] m_axi_7_awprot,
  output wire m_axi_7_awvalid,
  input  wire m_axi_7_awready,
  output wire [511:0] m_axi_7_wdata,
  output wire [63:0] m_axi_7_wstrb,
  output wire m_axi_7_wlast,
  output wire m_axi_7_wvalid,
  input  wire m_axi_7_wready,
  input  wire m_axi_7_bid,
  input  wire [1:0] m_axi_7_bresp,
  input  wire m_axi_7_bvalid,
  output wire m_axi_7_bready,
  output wire m_axi_7_arid,
  output wire [47:0] m_axi_7_araddr,
  output wire [7:0] m_axi_7_arlen,
  output wire [2:0] m_axi_7_arsize,
  output wire [1:0] m_axi_7_arburst,
  output wire m_axi_7_arlock,
  output wire [3:0] m_axi_7_arcache,
  output wire [2:0] m_axi_7_arprot,
  output wire m_axi_7_arvalid,
  input  wire m_axi_7_arready,
  input  wire m_axi_7_rid,
  input  wire [511:0] m_axi_7_rdata,
  input  wire [1:0] m_axi_7_rresp,
  input  wire m_axi_7_rlast,
  input  wire m_axi_7_rvalid,
  output wire m_axi_7_rready,
  output wire m_axi_8_awid,
  output wire [47:0] m_axi_8_awaddr,
  output wire [7:0] m_axi_8_awlen,
  output wire [2:0] m_axi_8_awsize,
  output wire [1:0] m_axi_8_awburst,
  output wire m_axi_8_awlock,
  output wire [3:0] m_axi_8_awcache,
  output wire [2:0] m_axi_8_awprot,
  output wire m_axi_8_awvalid,
  input  wire m_axi_8_awready,
  output wire [511:0] m_axi_8_wdata,
  output wire [63:0] m_axi_8_wstrb,
  output wire m_axi_8_wlast,
  output wire m_axi_8_wvalid,
  input  wire m_axi_8_wready,
  input  wire m_axi_8_bid,
  input  wire [1:0] m_axi_8_bresp,
  input  wire m_axi_8_bvalid,
  output wire m_axi_8_bready,
  output wire m_axi_8_arid,
  output wire [47:0] m_axi_8_araddr,
  output wire [7:0] m_axi_8_arlen,
  output wire [2:0] m_axi_8_arsize,
  output wire [1:0] m_axi_8_arburst,
  output wire m_axi_8_arlock,
  output wire [3:0] m_axi_8_arcache,
  output wire [2:0] m_axi_8_arprot,
  output wire m_axi_8_arvalid,
  input  wire m_axi_8_arready,
  input  wire m_axi_8_rid,
  input  wire [511:0] m_axi_8_rdata,
  input  wire [1:0] m_axi_8_rresp,
  input  wire m_axi_8_rlast,
  input  wire m_axi_8_rvalid,
  output wire m_axi_8_rready,
  output wire m_axi_9_awid,
  output wire [47:0] m_axi_9_awaddr,
  output wire [7:0] m_axi_9_awlen,
  output wire [2:0] m_axi_9_awsize,
  output wire [1:0] m_axi_9_awburst,
  output wire m_axi_9_awlock,
  output wire [3:0] m_axi_9_awcache,
  output wire [2:0] m_axi_9_awprot,
  output wire m_axi_9_awvalid,
  input  wire m_axi_9_awready,
  output wire [511:0] m_axi_9_wdata,
  output wire [63:0] m_axi_9_wstrb,
  output wire m_axi_9_wlast,
  output wire m_axi_9_wvalid,
  input  wire m_axi_9_wready,
  input  wire m_axi_9_bid,
  input  wire [1:0] m_axi_9_bresp,
  input  wire m_axi_9_bvalid,
  output wire m_axi_9_bready,
  output wire m_axi_9_arid,
  output wire [47:0] m_axi_9_araddr,
  output wire [7:0] m_axi_9_arlen,
  output wire [2:0] m_axi_9_arsize,
  output wire [1:0] m_axi_9_arburst,
  output wire m_axi_9_arlock,
  output wire [3:0] m_axi_9_arcache,
  output wire [2:0] m_axi_9_arprot,
  output wire m_axi_9_arvalid,
  input  wire m_axi_9_arready,
  input  wire m_axi_9_rid,
  input  wire [511:0] m_axi_9_rdata,
  input  wire [1:0] m_axi_9_rresp,
  input  wire m_axi_9_rlast,
  input  wire m_axi_9_rvalid,
  output wire m_axi_9_rready,
  output wire m_axi_10_awid,
  output wire [47:0] m_axi_10_awaddr,
  output wire [7:0] m_axi_10_awlen,
  output wire [2:0] m_axi_10_awsize,
  output wire [1:0] m_axi_10_awburst,
  output wire m_axi_10_awlock,
  output wire [3:0] m_axi_10_awcache,
  output wire [2:0] m_axi_10_awprot,
  output wire m_axi_10_awvalid,
  input  wire m_axi_10_awready,
  output wire [511:0] m_axi_10_wdata,
  output wire [63:0] m_axi_10_wstrb,
  output wire m_axi_10_wlast,
  output wire m_axi_10_wvalid,
  input  wire m_axi_10_wready,
  input  wire m_axi_10_bid,
  input  wire [1:0] m_axi_10_bresp,
  input  wire m_axi_10_bvalid,
  output wire m_axi_10_bready,
  output wire m_axi_10_arid,
  output wire [47:0] m_axi_10_araddr,
  output wire [7:0] m_axi_10_arlen,
  output wire [2:0] m_axi_10_arsize,
  output wire [1:0] m_axi_10_arburst,
  output wire m_axi_10_arlock,
  output wire [3:0] m_axi_10_arcache,
  output wire [2:0] m_axi_10_arprot,
  output wire m_axi_10_arvalid,
  input  wire m_axi_10_arready,
  input  wire m_axi_10_rid,
  input  wire [511:0] m_axi_10_rdata,
  input  wire [1:0] m_axi_10_rresp,
  input  wire m_axi_10_rlast,
  input  wire m_axi_10_rvalid,
  output wire m_axi_10_rready,
  output wire m_axi_11_awid,
  output wire [47:0] m_axi_11_awaddr,
  output wire [7:0] m_axi_11_awlen,
  output wire [2:0] m_axi_11_awsize,
  output wire [1:0] m_axi_11_awburst,
  output wire m_axi_11_awlock,
  output wire [3:0] m_axi_11_awcache,
  output wire [2:0] m_axi_11_awprot,
  output wire m_axi_11_awvalid,
  input  wire m_axi_11_awready,
  output wire [511:0] m_axi_11_wdata,
  output wire [63:0] m_axi_11_wstrb,
  output wire m_axi_11_wlast,
  output wire m_axi_11_wvalid,
  input  wire m_axi_11_wready,
  input  wire m_axi_11_bid,
  input  wire [1:0] m_axi_11_bresp,
  input  wire m_axi_11_bvalid,
  output wire m_axi_11_bready,
  output wire m_axi_11_arid,
  output wire [47:0] m_axi_11_araddr,
  output wire [7:0] m_axi_11_arlen,
  output wire [2:0] m_axi_11_arsize,
  output wire [1:0] m_axi_11_arburst,
  output wire m_axi_11_arlock,
  output wire [3:0] m_axi_11_arcache,
  output wire [2:0] m_axi_11_arprot,
  output wire m_axi_11_arvalid,
  input  wire m_axi_11_arready,
  input  wire m_axi_11_rid,
  input  wire [511:0] m_axi_11_rdata,
  input  wire [1:0] m_axi_11_rresp,
  input  wire m_axi_11_rlast,
  input  wire m_axi_11_rvalid,
  output wire m_axi_11_rready,
  output wire m_axi_12_awid,
  output wire [47:0] m_axi_12_awaddr,
  output wire [7:0] m_axi_12_awlen,
  output wire [2:0] m_axi_12_awsize,
  output wire [1:0] m_axi_12_awburst,
  output wire m_axi_12_awlock,
  output wire [3:0] m_axi_12_awcache,
  output wire [2:0] m_axi_12_awprot,
  output wire m_axi_12_awvalid,
  input  wire m_axi_12_awready,
  output wire [511:0] m_axi_12_wdata,
  output wire [63:0] m_axi_12_wstrb,
  output wire m_axi_12_wlast,
  output wire m_axi_12_wvalid,
  input  wire m_axi_12_wready,
  input  wire m_axi_12_bid,
  input  wire [1:0] m_axi_12_bresp,
  input  wire m_axi_12_bvalid,
  output wire m_axi_12_bready,
  output wire m_axi_12_arid,
  output wire [47:0] m_axi_12_araddr,
  output wire [7:0] m_axi_12_arlen,
  output wire [2:0] m_axi_12_arsize,
  output wire [1:0] m_axi_12_arburst,
  output wire m_axi_12_arlock,
  output wire [3:0] m_axi_12_arcache,
  output wire [2:0] m_axi_12_arprot,
  output wire m_axi_12_arvalid,
  input  wire m_axi_12_arready,
  input  wire m_axi_12_rid,
  input  wire [511:0] m_axi_12_rdata,
  input  wire [1:0] m_axi_12_rresp,
  input  wire m_axi_12_rlast,
  input  wire m_axi_12_rvalid,
  output wire m_axi_12_rready,
  output wire m_axi_13_awid,
  output wire [47:0] m_axi_13_awaddr,
  output wire [7:0] m_axi_13_awlen,
  output wire [2:0] m_axi_13_awsize,
  output wire [1:0] m_axi_13_awburst,
  output wire m_axi_13_awlock,
  output wire [3:0] m_axi_13_awcache,
  output wire [2:0] m_axi_13_awprot,
  output wire m_axi_13_awvalid,
  input  wire m_axi_13_awready,
  output wire [511:0] m_axi_13_wdata,
  output wire [63:0] m_axi_13_wstrb,
  output wire m_axi_13_wlast,
  output wire m_axi_13_wvalid,
  input  wire m_axi_13_wready,
  input  wire m_axi_13_bid,
  input  wire [1:0] m_axi_13_bresp,
  input  wire m_axi_13_bvalid,
  output wire m_axi_13_bready,
  output wire m_axi_13_arid,
  output wire [47:0] m_axi_13_araddr,
  output wire [7:0] m_axi_13_arlen,
  output wire [2:0] m_axi_13_arsize,
  output wire [1:0] m_axi_13_arburst,
  output wire m_axi_13_arlock,
  output wire [3:0] m_axi_13_arcache,
  output wire [2:0] m_axi_13_arprot,
  output wire m_axi_13_arvalid,
  input  wire m_axi_13_arready,
  input  wire m_axi_13_rid,
  input  wire [511:0] m_axi_13_rdata,
  input  wire [1:0] m_axi_13_rresp,
  input  wire m_axi_13_rlast,
  input  wire m_axi_13_rvalid,
  output wire m_axi_13_rready,
  output wire m_axi_14_awid,
  output wire [47:0] m_axi_14_awaddr,
  output wire [7:0] m_axi_14_awlen,
  output wire [2:0] m_axi_14_awsize,
  output wire [1:0] m_axi_14_awburst,
  output wire m_axi_14_awlock,
  output wire [3:0] m_axi_14_awcache,
  output wire [2:0] m_axi_14_awprot,
  output wire m_axi_14_awvalid,
  input  wire m_axi_14_awready,
  output wire [511:0] m_axi_14_wdata,
  output wire [63:0] m_axi_14_wstrb,
  output wire m_axi_14_wlast,
  output wire m_axi_14_wvalid,
  input  wire m_axi_14_wready,
  input  wire m_axi_14_bid,
  input  wire [1:0] m_axi_14_bresp,
  input  wire m_axi_14_bvalid,
  output wire m_axi_14_bready,
  output wire m_axi_14_arid,
  output wire [47:0] m_axi_14_araddr,
  output wire [7:0] m_axi_14_arlen,
  output wire [2:0] m_axi_14_arsize,
  output wire [1:0] m_axi_14_arburst,
  output wire m_axi_14_arlock,
  output wire [3:0] m_axi_14_arcache,
  output wire [2:0] m_axi_14_arprot,
  output wire m_axi_14_arvalid,
  input  wire m_axi_14_arready,
  input  wire m_axi_14_rid,
  input  wire [511:0] m_axi_14_rdata,
  input  wire [1:0] m_axi_14_rresp,
  input  wire m_axi_14_rlast,
  input  wire m_axi_14_rvalid,
  output wire m_axi_14_rready,
  output wire m_axi_15_awid,
  output wire [47:0] m_axi_15_awaddr,
  output wire [7:0] m_axi_15_awlen,
  output wire [2:0] m_axi_15_awsize,
  output wire [1:0] m_axi_15_awburst,
  output wire m_axi_15_awlock,
  output wire [3:0] m_axi_15_awcache,
  output wire [2:0] m_axi_15_awprot,
  output wire m_axi_15_awvalid,
  input  wire m_axi_15_awready,
  output wire [511:0] m_axi_15_wdata,
  output wire [63:0] m_axi_15_wstrb,
  output wire m_axi_15_wlast,
  output wire m_axi_15_wvalid,
  input  wire m_axi_15_wready,
  input  wire m_axi_15_bid,
  input  wire [1:0] m_axi_15_bresp,
  input  wire m_axi_15_bvalid,
  output wire m_axi_15_bready,
  output wire m_axi_15_arid,
  output wire [47:0] m_axi_15_araddr,
  output wire [7:0] m_axi_15_arlen,
  output wire [2:0] m_axi_15_arsize,
  output wire [1:0] m_axi_15_arburst,
  output wire m_axi_15_arlock,
  output wire [3:0] m_axi_15_arcache,
  output wire [2:0] m_axi_15_arprot,
  output wire m_axi_15_arvalid,
  input  wire m_axi_15_arready,
  input  wire m_axi_15_rid,
  input  wire [511:0] m_axi_15_rdata,
  input  wire [1:0] m_axi_15_rresp,
  input  wire m_axi_15_rlast,
  input  wire m_axi_15_rvalid,
  output wire m_axi_15_rready,
  output wire m_axi_16_awid,
  output wire [47:0] m_axi_16_awaddr,
  output wire [7:0] m_axi_16_awlen,
  output wire [2:0] m_axi_16_awsize,
  output wire [1:0] m_axi_16_awburst,
  output wire m_axi_16_awlock,
  output wire [3:0] m_axi_16_awcache,
  output wire [2:0] m_axi_16_awprot,
  output wire m_axi_16_awvalid,
  input  wire m_axi_16_awready,
  output wire [511:0] m_axi_16_wdata,
  output wire [63:0] m_axi_16_wstrb,
  output wire m_axi_16_wlast,
  output wire m_axi_16_wvalid,
  input  wire m_axi_16_wready,
  input  wire m_axi_16_bid,
  input  wire [1:0] m_axi_16_bresp,
  input  wire m_axi_16_bvalid,
  output wire m_axi_16_bready,
  output wire m_axi_16_arid,
  output wire [47:0] m_axi_16_araddr,
  output wire [7:0] m_axi_16_arlen,
  output wire [2:0] m_axi_16_arsize,
  output wire [1:0] m_axi_16_arburst,
  output wire m_axi_16_arlock,
  output wire [3:0] m_axi_16_arcache,
  output wire [2:0] m_axi_16_arprot,
  output wire m_axi_16_arvalid,
  input  wire m_axi_16_arready,
  input  wire m_axi_16_rid,
  input  wire [511:0] m_axi_16_rdata,
  input  wire [1:0] m_axi_16_rresp,
  input  wire m_axi_16_rlast,
  input  wire m_axi_16_rvalid,
  output wire m_axi_16_rready,
  output wire m_axi_17_awid,
  output wire [47:0] m_axi_17_awaddr,
  output wire [7:0] m_axi_17_awlen,
  output wire [2:0] m_axi_17_awsize,
  output wire [1:0] m_axi_17_awburst,
  output wire m_axi_17_awlock,
  output wire [3:0] m_axi_17_awcache,
  output wire [2:0] m_axi_17_awprot,
  output wire m_axi_17_awvalid,
  input  wire m_axi_17_awready,
  output wire [511:0] m_axi_17_wdata,
  output wire [63:0] m_axi_17_wstrb,
  output wire m_axi_17_wlast,
  output wire m_axi_17_wvalid,
  input  wire m_axi_17_wready,
  input  wire m_axi_17_bid,
  input  wire [1:0] m_axi_17_bresp,
  input  wire m_axi_17_bvalid,
  output wire m_axi_17_bready,
  output wire m_axi_17_arid,
  output wire [47:0] m_axi_17_araddr,
  output wire [7:0] m_axi_17_arlen,
  output wire [2:0] m_axi_17_arsize,
  output wire [1:0] m_axi_17_arburst,
  output wire m_axi_17_arlock,
  output wire [3:0] m_axi_17_arcache,
  output wire [2:0] m_axi_17_arprot,
  output wire m_axi_17_arvalid,
  input  wire m_axi_17_arready,
  input  wire m_axi_17_rid,
  input  wire [511:0] m_axi_17_rdata,
  input  wire [1:0] m_axi_17_rresp,
  input  wire m_axi_17_rlast,
  input  wire m_axi_17_rvalid,
  output wire m_axi_17_rready,
  output wire m_axi_18_awid,
  output wire [47:0] m_axi_18_awaddr,
  output wire [7:0] m_axi_18_awlen,
  output wire [2:0] m_axi_18_awsize,
  output wire [1:0] m_axi_18_awburst,
  output wire m_axi_18_awlock,
  output wire [3:0] m_axi_18_awcache,
  output wire [2:0] m_axi_18_awprot,
  output wire m_axi_18_awvalid,
  input  wire m_axi_18_awready,
  output wire [511:0] m_axi_18_wdata,
  output wire [63:0] m_axi_18_wstrb,
  output wire m_axi_18_wlast,
  output wire m_axi_18_wvalid,
  input  wire m_axi_18_wready,
  input  wire m_axi_18_bid,
  input  wire [1:0] m_axi_18_bresp,
  input  wire m_axi_18_bvalid,
  output wire m_axi_18_bready,
  output wire m_axi_18_arid,
  output wire [47:0] m_axi_18_araddr,
  output wire [7:0] m_axi_18_arlen,
  output wire [2:0] m_axi_18_arsize,
  output wire [1:0] m_axi_18_arburst,
  output wire m_axi_18_arlock,
  output wire [3:0] m_axi_18_arcache,
  output wire [2:0] m_axi_18_arprot,
  output wire m_axi_18_arvalid,
  input  wire m_axi_18_arready,
  input  wire m_axi_18_rid,
  input  wire [511:0] m_axi_18_rdata,
  input  wire [1:0] m_axi_18_rresp,
  input  wire m_axi_18_rlast,
  input  wire m_axi_18_rvalid,
  output wire m_axi_18_rready,
  output wire m_axi_19_awid,
  output wire [47:0] m_axi_19_awaddr,
  output wire [7:0] m_axi_19_awlen,
  output wire [2:0] m_axi_19_awsize,
  output wire [1:0] m_axi_19_awburst,
  output wire m_axi_19_awlock,
  output wire [3:0] m_axi_19_awcache,
  output wire [2:0] m_axi_19_awprot,
  output wire m_axi_19_awvalid,
  input  wire m_axi_19_awready,
  output wire [511:0] m_axi_19_wdata,
  output wire [63:0] m_axi_19_wstrb,
  output wire m_axi_19_wlast,
  output wire m_axi_19_wvalid,
  input  wire m_axi_19_wready,
  input  wire m_axi_19_bid,
  input  wire [1:0] m_axi_19_bresp,
  input  wire m_axi_19_bvalid,
  output wire m_axi_19_bready,
  output wire m_axi_19_arid,
  output wire [47:0] m_axi_19_araddr,
  output wire [7:0] m_axi_19_arlen,
  output wire [2:0] m_axi_19_arsize,
  output wire [1:0] m_axi_19_arburst,
  output wire m_axi_19_arlock,
  output wire [3:0] m_axi_19_arcache,
  output wire [2:0] m_axi_19_arprot,
  output wire m_axi_19_arvalid,
  input  wire m_axi_19_arready,
  input  wire m_axi_19_rid,
  input  wire [511:0] m_axi_19_rdata,
  input  wire [1:0] m_axi_19_rresp,
  input  wire m_axi_19_rlast,
  input  wire m_axi_19_rvalid,
  output wire m_axi_19_rready,
  output wire m_axi_20_awid,
  output wire [47:0] m_axi_20_awaddr,
  output wire [7:0] m_axi_20_awlen,
  output wire [2:0] m_axi_20_awsize,
  output wire [1:0] m_axi_20_awburst,
  output wire m_axi_20_awlock,
  output wire [3:0] m_axi_20_awcache,
  output wire [2:0] m_axi_20_awprot,
  output wire m_axi_20_awvalid,
  input  wire m_axi_20_awready,
  output wire [511:0] m_axi_20_wdata,
  output wire [63:0] m_axi_20_wstrb,
  output wire m_axi_20_wlast,
  output wire m_axi_20_wvalid,
  input  wire m_axi_20_wready,
  input  wire m_axi_20_bid,
  input  wire [1:0] m_axi_20_bresp,
  input  wire m_axi_20_bvalid,
  output wire m_axi_20_bready,
  output wire m_axi_20_arid,
  output wire [47:0] m_axi_20_araddr,
  output wire [7:0] m_axi_20_arlen,
  output wire [2:0] m_axi_20_arsize,
  output wire [1:0] m_axi_20_arburst,
  output wire m_axi_20_arlock,
  output wire [3:0] m_axi_20_arcache,
  output wire [2:0] m_axi_20_arprot,
  output wire m_axi_20_arvalid,
  input  wire m_axi_20_arready,
  input  wire m_axi_20_rid,
  input  wire [511:0] m_axi_20_rdata,
  input  wire [1:0] m_axi_20_rresp,
  input  wire m_axi_20_rlast,
  input  wire m_axi_20_rvalid,
  output wire m_axi_20_rready,
  output wire m_axi_21_awid,
  output wire [47:0] m_axi_21_awaddr,
  output wire [7:0] m_axi_21_awlen,
  output wire [2:0] m_axi_21_awsize,
  output wire [1:0] m_axi_21_awburst,
  output wire m_axi_21_awlock,
  output wire [3:0] m_axi_21_awcache,
  output wire [2:0] m_axi_21_awprot,
  output wire m_axi_21_awvalid,
  input  wire m_axi_21_awready,
  output wire [511:0] m_axi_21_wdata,
  output wire [63:0] m_axi_21_wstrb,
  output wire m_axi_21_wlast,
  output wire m_axi_21_wvalid,
  input  wire m_axi_21_wready,
  input  wire m_axi_21_bid,
  input  wire [1:0] m_axi_21_bresp,
  input  wire m_axi_21_bvalid,
  output wire m_axi_21_bready,
  output wire m_axi_21_arid,
  output wire [47:0] m_axi_21_araddr,
  output wire [7:0] m_axi_21_arlen,
  output wire [2:0] m_axi_21_arsize,
  output wire [1:0] m_axi_21_arburst,
  output wire m_axi_21_arlock,
  output wire [3:0] m_axi_21_arcache,
  output wire [2:0] m_axi_21_arprot,
  output wire m_axi_21_arvalid,
  input  wire m_axi_21_arready,
  input  wire m_axi_21_rid,
  input  wire [511:0] m_axi_21_rdata,
  input  wire [1:0] m_axi_21_rresp,
  input  wire m_axi_21_rlast,
  input  wire m_axi_21_rvalid,
  output wire m_axi_21_rready,
  output wire m_axi_22_awid,
  output wire [47:0] m_axi_22_awaddr,
  output wire [7:0] m_axi_22_awlen,
  output wire [2:0] m_axi_22_awsize,
  output wire [1:0] m_axi_22_awburst,
  output wire m_axi_22_awlock,
  output wire [3:0] m_axi_22_awcache,
  output wire [2:0] m_axi_22_awprot,
  output wire m_axi_22_awvalid,
  input  wire m_axi_22_awready,
  output wire [511:0] m_axi_22_wdata,
  output wire [63:0] m_axi_22_wstrb,
  output wire m_axi_22_wlast,
  output wire m_axi_22_wvalid,
  input  wire m_axi_22_wready,
  input  wire m_axi_22_bid,
  input  wire [1:0] m_axi_22_bresp,
  input  wire m_axi_22_bvalid,
  output wire m_axi_22_bready,
  output wire m_axi_22_arid,
  output wire [47:0] m_axi_22_araddr,
  output wire [7:0] m_axi_22_arlen,
  output wire [2:0] m_axi_22_arsize,
  output wire [1:0] m_axi_22_arburst,
  output wire m_axi_22_arlock,
  output wire [3:0] m_axi_22_arcache,
  output wire [2:0] m_axi_22_arprot,
  output wire m_axi_22_arvalid,
  input  wire m_axi_22_arready,
  input  wire m_axi_22_rid,
  input  wire [511:0] m_axi_22_rdata,
  input  wire [1:0] m_axi_22_rresp,
  input  wire m_axi_22_rlast,
  input  wire m_axi_22_rvalid,
  output wire m_axi_22_rready,
  output wire m_axi_23_awid,
  output wire [47:0] m_axi_23_awaddr,
  output wire [7:0] m_axi_23_awlen,
  output wire [2:0] m_axi_23_awsize,
  output wire [1:0] m_axi_23_awburst,
  output wire m_axi_23_awlock,
  output wire [3:0] m_axi_23_awcache,
  output wire [2:0] m_axi_23_awprot,
  output wire m_axi_23_awvalid,
  input  wire m_axi_23_awready,
  output wire [511:0] m_axi_23_wdata,
  output wire [63:0] m_axi_23_wstrb,
  output wire m_axi_23_wlast,
  output wire m_axi_23_wvalid,
  input  wire m_axi_23_wready,
  input  wire m_axi_23_bid,
  input  wire [1:0] m_axi_23_bresp,
  input  wire m_axi_23_bvalid,
  output wire m_axi_23_bready,
  output wire m_axi_23_arid,
  output wire [47:0] m_axi_23_araddr,
  output wire [7:0] m_axi_23_arlen,
  output wire [2:0] m_axi_23_arsize,
  output wire [1:0] m_axi_23_arburst,
  output wire m_axi_23_arlock,
  output wire [3:0] m_axi_23_arcache,
  output wire [2:0] m_axi_23_arprot,
  output wire m_axi_23_arvalid,
  input  wire m_axi_23_arready,
  input  wire m_axi_23_rid,
  input  wire [511:0] m_axi_23_rdata,
  input  wire [1:0] m_axi_23_rresp,
  input  wire m_axi_23_rlast,
  input  wire m_axi_23_rvalid,
  output wire m_axi_23_rready,
  output wire m_axi_24_awid,
  output wire [47:0] m_axi_24_awaddr,
  output wire [7:0] m_axi_24_awlen,
  output wire [2:0] m_axi_24_awsize,
  output wire [1:0] m_axi_24_awburst,
  output wire m_axi_24_awlock,
  output wire [3:0] m_axi_24_awcache,
  output wire [2:0] m_axi_24_awprot,
  output wire m_axi_24_awvalid,
  input  wire m_axi_24_awready,
  output wire [511:0] m_axi_24_wdata,
  output wire [63:0] m_axi_24_wstrb,
  output wire m_axi_24_wlast,
  output wire m_axi_24_wvalid,
  input  wire m_axi_24_wready,
  input  wire m_axi_24_bid,
  input  wire [1:0] m_axi_24_bresp,
  input  wire m_axi_24_bvalid,
  output wire m_axi_24_bready,
  output wire m_axi_24_arid,
  output wire [47:0] m_axi_24_araddr,
  output wire [7:0] m_axi_24_arlen,
  output wire [2:0] m_axi_24_arsize,
  output wire [1:0] m_axi_24_arburst,
  output wire m_axi_24_arlock,
  output wire [3:0] m_axi_24_arcache,
  output wire [2:0] m_axi_24_arprot,
  output wire m_axi_24_arvalid,
  input  wire m_axi_24_arready,
  input  wire m_axi_24_rid,
  input  wire [511:0] m_axi_24_rdata,
  input  wire [1:0] m_axi_24_rresp,
  input  wire m_axi_24_rlast,
  input  wire m_axi_24_rvalid,
  output wire m_axi_24_rready,
  output wire m_axi_25_awid,
  output wire [47:0] m_axi_25_awaddr,
  output wire [7:0] m_axi_25_awlen,
  output wire [2:0] m_axi_25_awsize,
  output wire [1:0] m_axi_25_awburst,
  output wire m_axi_25_awlock,
  output wire [3:0] m_axi_25_awcache,
  output wire [2:0] m_axi_25_awprot,
  output wire m_axi_25_awvalid,
  input  wire m_axi_25_awready,
  output wire [511:0] m_axi_25_wdata,
  output wire [63:0] m_axi_25_wstrb,
  output wire m_axi_25_wlast,
  output wire m_axi_25_wvalid,
  input  wire m_axi_25_wready,
  input  wire m_axi_25_bid,
  input  wire [1:0] m_axi_25_bresp,
  input  wire m_axi_25_bvalid,
  output wire m_axi_25_bready,
  output wire m_axi_25_arid,
  output wire [47:0] m_axi_25_araddr,
  output wire [7:0] m_axi_25_arlen,
  output wire [2:0] m_axi_25_arsize,
  output wire [1:0] m_axi_25_arburst,
  output wire m_axi_25_arlock,
  output wire [3:0] m_axi_25_arcache,
  output wire [2:0] m_axi_25_arprot,
  output wire m_axi_25_arvalid,
  input  wire m_axi_25_arready,
  input  wire m_axi_25_rid,
  input  wire [511:0] m_axi_25_rdata,
  input  wire [1:0] m_axi_25_rresp,
  input  wire m_axi_25_rlast,
  input  wire m_axi_25_rvalid,
  output wire m_axi_25_rready,
  output wire m_axi_26_awid,
  output wire [47:0] m_axi_26_awaddr,
  output wire [7:0] m_axi_26_awlen,
  output wire [2:0] m_axi_26_awsize,
  output wire [1:0] m_axi_26_awburst,
  output wire m_axi_26_awlock,
  output wire [3:0] m_axi_26_awcache,
  output wire [2:0] m_axi_26_awprot,
  output wire m_axi_26_awvalid,
  input  wire m_axi_26_awready,
  output wire [511:0] m_axi_26_wdata,
  output wire [63:0] m_axi_26_wstrb,
  output wire m_axi_26_wlast,
  output wire m_axi_26_wvalid,
  input  wire m_axi_26_wready,
  input  wire m_axi_26_bid,
  input  wire [1:0] m_axi_26_bresp,
  input  wire m_axi_26_bvalid,
  output wire m_axi_26_bready,
  output wire m_axi_26_arid,
  output wire [47:0] m_axi_26_araddr,
  output wire [7:0] m_axi_26_arlen,
  output wire [2:0] m_axi_26_arsize,
  output wire [1:0] m_axi_26_arburst,
  output wire m_axi_26_arlock,
  output wire [3:0] m_axi_26_arcache,
  output wire [2:0] m_axi_26_arprot,
  output wire m_axi_26_arvalid,
  input  wire m_axi_26_arready,
  input  wire m_axi_26_rid,
  input  wire [511:0] m_axi_26_rdata,
  input  wire [1:0] m_axi_26_rresp,
  input  wire m_axi_26_rlast,
  input  wire m_axi_26_rvalid,
  output wire m_axi_26_rready,
  output wire m_axi_27_awid,
  output wire [47:0] m_axi_27_awaddr,
  output wire [7:0] m_axi_27_awlen,
  output wire [2:0] m_axi_27_awsize,
  output wire [1:0] m_axi_27_awburst,
  output wire m_axi_27_awlock,
  output wire [3:0] m_axi_27_awcache,
  output wire [2:0] m_axi_27_awprot,
  output wire m_axi_27_awvalid,
  input  wire m_axi_27_awready,
  output wire [511:0] m_axi_27_wdata,
  output wire [63:0] m_axi_27_wstrb,
  output wire m_axi_27_wlast,
  output wire m_axi_27_wvalid,
  input  wire m_axi_27_wready,
  input  wire m_axi_27_bid,
  input  wire [1:0] m_axi_27_bresp,
  input  wire m_axi_27_bvalid,
  output wire m_axi_27_bready,
  output wire m_axi_27_arid,
  output wire [47:0] m_axi_27_araddr,
  output wire [7:0] m_axi_27_arlen,
  output wire [2:0] m_axi_27_arsize,
  output wire [1:0] m_axi_27_arburst,
  output wire m_axi_27_arlock,
  output wire [3:0] m_axi_27_arcache,
  output wire [2:0] m_axi_27_arprot,
  output wire m_axi_27_arvalid,
  input  wire m_axi_27_arready,
  input  wire m_axi_27_rid,
  input  wire [511:0] m_axi_27_rdata,
  input  wire [1:0] m_axi_27_rresp,
  input  wire m_axi_27_rlast,
  input  wire m_axi_27_rvalid,
  output wire m_axi_27_rready,
  output wire m_axi_28_awid,
  output wire [47:0] m_axi_28_awaddr,
  output wire [7:0] m_axi_28_awlen,
  output wire [2:0] m_axi_28_awsize,
  output wire [1:0] m_axi_28_awburst,
  output wire m_axi_28_awlock,
  output wire [3:0] m_axi_28_awcache,
  output wire [2:0] m_axi_28_awprot,
  output wire m_axi_28_awvalid,
  input  wire m_axi_28_awready,
  output wire [511:0] m_axi_28_wdata,
  output wire [63:0] m_axi_28_wstrb,
  output wire m_axi_28_wlast,
  output wire m_axi_28_wvalid,
  input  wire m_axi_28_wready,
  input  wire m_axi_28_bid,
  input  wire [1:0] m_axi_28_bresp,
  input  wire m_axi_28_bvalid,
  output wire m_axi_28_bready,
  output wire m_axi_28_arid,
  output wire [47:0] m_axi_28_araddr,
  output wire [7:0] m_axi_28_arlen,
  output wire [2:0] m_axi_28_arsize,
  output wire [1:0] m_axi_28_arburst,
  output wire m_axi_28_arlock,
  output wire [3:0] m_axi_28_arcache,
  output wire [2:0] m_axi_28_arprot,
  output wire m_axi_28_arvalid,
  input  wire m_axi_28_arready,
  input  wire m_axi_28_rid,
  input  wire [511:0] m_axi_28_rdata,
  input  wire [1:0] m_axi_28_rresp,
  input  wire m_axi_28_rlast,
  input  wire m_axi_28_rvalid,
  output wire m_axi_28_rready,
  output wire m_axi_29_awid,
  output wire [47:0] m_axi_29_awaddr,
  output wire [7:0] m_axi_29_awlen,
  output wire [2:0] m_axi_29_awsize,
  output wire [1:0] m_axi_29_awburst,
  output wire m_axi_29_awlock,
  output wire [3:0] m_axi_29_awcache,
  output wire [2:0] m_axi_29_awprot,
  output wire m_axi_29_awvalid,
  input  wire m_axi_29_awready,
  output wire [511:0] m_axi_29_wdata,
  output wire [63:0] m_axi_29_wstrb,
  output wire m_axi_29_wlast,
  output wire m_axi_29_wvalid,
  input  wire m_axi_29_wready,
  input  wire m_axi_29_bid,
  input  wire [1:0] m_axi_29_bresp,
  input  wire m_axi_29_bvalid,
  output wire m_axi_29_bready,
  output wire m_axi_29_arid,
  output wire [47:0] m_axi_29_araddr,
  output wire [7:0] m_axi_29_arlen,
  output wire [2:0] m_axi_29_arsize,
  output wire [1:0] m_axi_29_arburst,
  output wire m_axi_29_arlock,
  output wire [3:0] m_axi_29_arcache,
  output wire [2:0] m_axi_29_arprot,
  output wire m_axi_29_arvalid,
  input  wire m_axi_29_arready,
  input  wire m_axi_29_rid,
  input  wire [511:0] m_axi_29_rdata,
  input  wire [1:0] m_axi_29_rresp,
  input  wire m_axi_29_rlast,
  input  wire m_axi_29_rvalid,
  output wire m_axi_29_rready,
  output wire m_axi_30_awid,
  output wire [47:0] m_axi_30_awaddr,
  output wire [7:0] m_axi_30_awlen,
  output wire [2:0] m_axi_30_awsize,
  output wire [1:0] m_axi_30_awburst,
  output wire m_axi_30_awlock,
  output wire [3:0] m_axi_30_awcache,
  output wire [2:0] m_axi_30_awprot,
  output wire m_axi_30_awvalid,
  input  wire m_axi_30_awready,
  output wire [511:0] m_axi_30_wdata,
  output wire [63:0] m_axi_30_wstrb,
  output wire m_axi_30_wlast,
  output wire m_axi_30_wvalid,
  input  wire m_axi_30_wready,
  input  wire m_axi_30_bid,
  input  wire [1:0] m_axi_30_bresp,
  input  wire m_axi_30_bvalid,
  output wire m_axi_30_bready,
  output wire m_axi_30_arid,
  output wire [47:0] m_axi_30_araddr,
  output wire [7:0] m_axi_30_arlen,
  output wire [2:0] m_axi_30_arsize,
  output wire [1:0] m_axi_30_arburst,
  output wire m_axi_30_arlock,
  output wire [3:0] m_axi_30_arcache,
  output wire [2:0] m_axi_30_arprot,
  output wire m_axi_30_arvalid,
  input  wire m_axi_30_arready,
  input  wire m_axi_30_rid,
  input  wire [511:0] m_axi_30_rdata,
  input  wire [1:0] m_axi_30_rresp,
  input  wire m_axi_30_rlast,
  input  wire m_axi_30_rvalid,
  output wire m_axi_30_rready,
  output wire m_axi_31_awid,
  output wire [47:0] m_axi_31_awaddr,
  output wire [7:0] m_axi_31_awlen,
  output wire [2:0] m_axi_31_awsize,
  output wire [1:0] m_axi_31_awburst,
  output wire m_axi_31_awlock,
  output wire [3:0] m_axi_31_awcache,
  output wire [2:0] m_axi_31_awprot,
  output wire m_axi_31_awvalid,
  input  wire m_axi_31_awready,
  output wire [511:0] m_axi_31_wdata,
  output wire [63:0] m_axi_31_wstrb,
  output wire m_axi_31_wlast,
  output wire m_axi_31_wvalid,
  input  wire m_axi_31_wready,
  input  wire m_axi_31_bid,
  input  wire [1:0] m_axi_31_bresp,
  input  wire m_axi_31_bvalid,
  output wire m_axi_31_bready,
  output wire m_axi_31_arid,
  output wire [47:0] m_axi_31_araddr,
  output wire [7:0] m_axi_31_arlen,
  output wire [2:0] m_axi_31_arsize,
  output wire [1:0] m_axi_31_arburst,
  output wire m_axi_31_arlock,
  output wire [3:0] m_axi_31_arcache,
  output wire [2:0] m_axi_31_arprot,
  output wire m_axi_31_arvalid,
  input  wire m_axi_31_arready,
  input  wire m_axi_31_rid,
  input  wire [511:0] m_axi_31_rdata,
  input  wire [1:0] m_axi_31_rresp,
  input  wire m_axi_31_rlast,
  input  wire m_axi_31_rvalid,
  output wire m_axi_31_rready
);
  wire all_request;
  wire host_axi_awready;
  wire host_axi_wready;
  wire [1:0] host_axi_bresp;
  wire host_axi_bvalid;
  wire host_axi_arready;
  wire [31:0] host_axi_rdata;
  wire [1:0] host_axi_rresp;
  wire host_axi_rvalid;
  wire host_irq;
  wire host_start;
  wire host_cancel;
  wire [47:0] host_program_address;
  wire [31:0] host_program_length;
  wire [31:0] host_memory_rows;
  wire [4:0] host_probe_index;
  wire control_busy;
  wire control_ends;
  wire [47:0] control_cycles;
  wire [2:0] control_fault_cause;
  wire [5:0] control_fault_core;
  wire [31:0] control_fault_pc;
  wire control_run;
  wire control_cancel;
  reg grant_q;
  wire cores_0_stopped;
  wire [2:0] cores_0_cause;
  wire [31:0] cores_0_fault_pc;
  wire [31:0] cores_0_probe_value;
  wire cores_0_noc_request;
  wire cores_0_noc_valid;
  wire [1791:0] cores_0_noc_send;
  wire cores_0_m_axi_awid;
  wire [47:0] cores_0_m_axi_awaddr;
  wire [7:0] cores_0_m_axi_awlen;
  wire [2:0] cores_0_m_axi_awsize;
  wire [1:0] cores_0_m_axi_awburst;
  wire cores_0_m_axi_awlock;
  wire [3:0] cores_0_m_axi_awcache;
  wire [2:0] cores_0_m_axi_awprot;
  wire cores_0_m_axi_awvalid;
  wire [511:0] cores_0_m_axi_wdata;
  wire [63:0] cores_0_m_axi_wstrb;
  wire cores_0_m_axi_wlast;
  wire cores_0_m_axi_wvalid;
  wire cores_0_m_axi_bready;
  wire cores_0_m_axi_arid;
  wire [47:0] cores_0_m_axi_araddr;
  wire [7:0] cores_0_m_axi_arlen;
  wire [2:0] cores_0_m_axi_arsize;
  wire [1:0] cores_0_m_axi_arburst;
  wire cores_0_m_axi_arlock;
  wire [3:0] cores_0_m_axi_arcache;
  wire [2:0] cores_0_m_axi_arprot;
  wire cores_0_m_axi_arvalid;
  wire cores_0_m_axi_rready;
  wire cores_1_stopped;
  wire [2:0] cores_1_cause;
  wire [31:0] cores_1_fault_pc;
  wire [31:0] cores_1_probe_value;
  wire cores_1_noc_request;
  wire cores_1_noc_valid_unused;
  wire [1791:0] cores_1_noc_send;
  wire cores_1_m_axi_awid;
  wire [47:0] cores_1_m_axi_awaddr;
  wire [7:0] cores_1_m_axi_awlen;
  wire [2:0] cores_1_m_axi_awsize;
  wire [1:0] cores_1_m_axi_awburst;
  wire cores_1_m_axi_awlock;
  wire [3:0] cores_1_m_axi_awcache;
  wire [2:0] cores_1_m_axi_awprot;
  wire cores_1_m_axi_awvalid;
  wire [511:0] cores_1_m_axi_wdata;
  wire [63:0] cores_1_m_axi_wstrb;
  wire cores_1_m_axi_wlast;
  wire cores_1_m_axi_wvalid;
  wire cores_1_m_axi_bready;
  wire cores_1_m_axi_arid;
  wire [47:0] cores_1_m_axi_araddr;
  wire [7:0] cores_1_m_axi_arlen;
  wire [2:0] cores_1_m_axi_arsize;
  wire [1:0] cores_1_m_axi_arburst;
  wire cores_1_m_axi_arlock;
  wire [3:0] cores_1_m_axi_arcache;
  wire [2:0] cores_1_m_axi_arprot;
  wire cores_1_m_axi_arvalid;
  wire cores_1_m_axi_rready;
  wire cores_2_stopped;
  wire [2:0] cores_2_cause;
  wire [31:0] cores_2_fault_pc;
  wire [31:0] cores_2_probe_value;
  wire cores_2_noc_request;
  wire cores_2_noc_valid_unused;
  wire [1791:0] cores_2_noc_send;
  wire cores_2_m_axi_awid;
  wire [47:0] cores_2_m_axi_awaddr;
  wire [7:0] cores_2_m_axi_awlen;
  wire [2:0] cores_2_m_axi_awsize;
  wire [1:0] cores_2_m_axi_awburst;
  wire cores_2_m_axi_awlock;
  wire [3:0] cores_2_m_axi_awcache;
  wire [2:0] cores_2_m_axi_awprot;
  wire cores_2_m_axi_awvalid;
  wire [511:0] cores_2_m_axi_wdata;
  wire [63:0] cores_2_m_axi_wstrb;
  wire cores_2_m_axi_wlast;
  wire cores_2_m_axi_wvalid;
  wire cores_2_m_axi_bready;
  wire cores_2_m_axi_arid;
  wire [47:0] cores_2_m_axi_araddr;
  wire [7:0] cores_2_m_axi_arlen;
  wire [2:0] cores_2_m_axi_arsize;
  wire [1:0] cores_2_m_axi_arburst;
  wire cores_2_m_axi_arlock;
  wire [3:0] cores_2_m_axi_arcache;
  wire [2:0] cores_2_m_axi_arprot;
  wire cores_2_m_axi_arvalid;
  wire cores_2_m_axi_rready;
  wire cores_3_stopped;
  wire [2:0] cores_3_cause;
  wire [31:0] cores_3_fault_pc;
  wire [31:0] cores_3_probe_value;
  wire cores_3_noc_request;
  wire cores_3_noc_valid_unused;
  wire [1791:0] cores_3_noc_send;
  wire cores_3_m_axi_awid;
  wire [47:0] cores_3_m_axi_awaddr;
  wire [7:0] cores_3_m_axi_awlen;
  wire [2:0] cores_3_m_axi_awsize;
  wire [1:0] cores_3_m_axi_awburst;
  wire cores_3_m_axi_awlock;
  wire [3:0] cores_3_m_axi_awcache;
  wire [2:0] cores_3_m_axi_awprot;
  wire cores_3_m_axi_awvalid;
  wire [511:0] cores_3_m_axi_wdata;
  wire [63:0] cores_3_m_axi_wstrb;
  wire cores_3_m_axi_wlast;
  wire cores_3_m_axi_wvalid;
  wire cores_3_m_axi_bready;
  wire cores_3_m_axi_arid;
  wire [47:0] cores_3_m_axi_araddr;
  wire [7:0] cores_3_m_axi_arlen;
  wire [2:0] cores_3_m_axi_arsize;
  wire [1:0] cores_3_m_axi_arburst;
  wire cores_3_m_axi_arlock;
  wire [3:0] cores_3_m_axi_arcache;
  wire [2:0] cores_3_m_axi_arprot;
  wire cores_3_m_axi_arvalid;
  wire cores_3_m_axi_rready;
  wire cores_4_stopped;
  wire [2:0] cores_4_cause;
  wire [31:0] cores_4_fault_pc;
  wire [31:0] cores_4_probe_value;
  wire cores_4_noc_request;
  wire cores_4_noc_valid_unused;
  wire [1791:0] cores_4_noc_send;
  wire cores_4_m_axi_awid;
  wire [47:0] cores_4_m_axi_awaddr;
  wire [7:0] cores_4_m_axi_awlen;
  wire [2:0] cores_4_m_axi_awsize;
  wire [1:0] cores_4_m_axi_awburst;
  wire cores_4_m_axi_awlock;
  wire [3:0] cores_4_m_axi_awcache;
  wire [2:0] cores_4_m_axi_awprot;
  wire cores_4_m_axi_awvalid;
  wire [511:0] cores_4_m_axi_wdata;
  wire [63:0] cores_4_m_axi_wstrb;
  wire cores_4_m_axi_wlast;
  wire cores_4_m_axi_wvalid;
  wire cores_4_m_axi_bready;
  wire cores_4_m_axi_arid;
  wire [47:0] cores_4_m_axi_araddr;
  wire [7:0] cores_4_m_axi_arlen;
  wire [2:0] cores_4_m_axi_arsize;
  wire [1:0] cores_4_m_axi_arburst;
  wire cores_4_m_axi_arlock;
  wire [3:0] cores_4_m_axi_arcache;
  wire [2:0] cores_4_m_axi_arprot;
  wire cores_4_m_axi_arvalid;
  wire cores_4_m_axi_rready;
  wire cores_5_stopped;
  wire [2:0] cores_5_cause;
  wire [31:0] cores_5_fault_pc;
  wire [31:0] cores_5_probe_value;
  wire cores_5_noc_request;
  wire cores_5_noc_valid_unused;
  wire [1791:0] cores_5_noc_send;
  wire cores_5_m_axi_awid;
  wire [47:0] cores_5_m_axi_awaddr;
  wire [7:0] cores_5_m_axi_awlen;
  wire [2:0] cores_5_m_axi_awsize;
  wire [1:0] cores_5_m_axi_awburst;
  wire cores_5_m_axi_awlock;
  wire [3:0] cores_5_m_axi_awcache;
  wire [2:0] cores_5_m_axi_awprot;
  wire cores_5_m_axi_awvalid;
  wire [511:0] cores_5_m_axi_wdata;
  wire [63:0] cores_5_m_axi_wstrb;
  wire cores_5_m_axi_wlast;
  wire cores_5_m_axi_wvalid;
  wire cores_5_m_axi_bready;
  wire cores_5_m_axi_arid;
  wire [47:0] cores_5_m_axi_araddr;
  wire [7:0] cores_5_m_axi_arlen;
  wire [2:0] cores_5_m_axi_arsize;
  wire [1:0] cores_5_m_axi_arburst;
  wire cores_5_m_axi_arlock;
  wire [3:0] cores_5_m_axi_arcache;
  wire [2:0] cores_5_m_axi_arprot;
  wire cores_5_m_axi_arvalid;
  wire cores_5_m_axi_rready;
  wire cores_6_stopped;
  wire [2:0] cores_6_cause;
  wire [31:0] cores_6_fault_pc;
  wire [31:0] cores_6_probe_value;
  wire cores_6_noc_request;
  wire cores_6_noc_valid_unused;
  wire [1791:0] cores_6_noc_send;
  wire cores_6_m_axi_awid;
  wire [47:0] cores_6_m_axi_awaddr;
  wire [7:0] cores_6_m_axi_awlen;
  wire [2:0] cores_6_m_axi_awsize;
  wire [1:0] cores_6_m_axi_awburst;
  wire cores_6_m_axi_awlock;
  wire [3:0] cores_6_m_axi_awcache;
  wire [2:0] cores_6_m_axi_awprot;
  wire cores_6_m_axi_awvalid;
  wire [511:0] cores_6_m_axi_wdata;
  wire [63:0] cores_6_m_axi_wstrb;
  wire cores_6_m_axi_wlast;
  wire cores_6_m_axi_wvalid;
  wire cores_6_m_axi_bready;
  wire cores_6_m_axi_arid;
  wire [47:0] cores_6_m_axi_araddr;
  wire [7:0] cores_6_m_axi_arlen;
  wire [2:0] cores_6_m_axi_arsize;
  wire [1:0] cores_6_m_axi_arburst;
  wire cores_6_m_axi_arlock;
  wire [3:0] cores_6_m_axi_arcache;
  wire [2:0] cores_6_m_axi_arprot;
  wire cores_6_m_axi_arvalid;
  wire cores_6_m_axi_rready;
  wire cores_7_stopped;
  wire [2:0] cores_7_cause;
  wire [31:0] cores_7_fault_pc;
  wire [31:0] cores_7_probe_value;
  wire cores_7_noc_request;
  wire cores_7_noc_valid_unused;
  wire [1791:0] cores_7_noc_send;
  wire cores_7_m_axi_awid;
  wire [47:0] cores_7_m_axi_awaddr;
  wire [7:0] cores_7_m_axi_awlen;
  wire [2:0] cores_7_m_axi_awsize;
  wire [1:0] cores_7_m_axi_awburst;
  wire cores_7_m_axi_awlock;
  wire [3:0] cores_7_m_axi_awcache;
  wire [2:0] cores_7_m_axi_awprot;
  wire cores_7_m_axi_awvalid;
  wire [511:0] cores_7_m_axi_wdata;
  wire [63:0] cores_7_m_axi_wstrb;
  wire cores_7_m_axi_wlast;
  wire cores_7_m_axi_wvalid;
  wire cores_7_m_axi_bready;
  wire cores_7_m_axi_arid;
  wire [47:0] cores_7_m_axi_araddr;
  wire [7:0] cores_7_m_axi_arlen;
  wire [2:0] cores_7_m_axi_arsize;
  wire [1:0] cores_7_m_axi_arburst;
  wire cores_7_m_axi_arlock;
  wire [3:0] cores_7_m_axi_arcache;
  wire [2:0] cores_7_m_axi_arprot;
  wire cores_7_m_axi_arvalid;
  wire cores_7_m_axi_rready;
  wire cores_8_stopped;
  wire [2:0] cores_8_cause;
  wire [31:0] cores_8_fault_pc;
  wire [31:0] cores_8_probe_value;
  wire cores_8_noc_request;
  wire cores_8_noc_valid_unused;
  wire [1791:0] cores_8_noc_send;
  wire cores_8_m_axi_awid;
  wire [47:0] cores_8_m_axi_awaddr;
  wire [7:0] cores_8_m_axi_awlen;
  wire [2:0] cores_8_m_axi_awsize;
  wire [1:0] cores_8_m_axi_awburst;
  wire cores_8_m_axi_awlock;
  wire [3:0] cores_8_m_axi_awcache;
  wire [2:0] cores_8_m_axi_awprot;
  wire cores_8_m_axi_awvalid;
  wire [511:0] cores_8_m_axi_wdata;
  wire [63:0] cores_8_m_axi_wstrb;
  wire cores_8_m_axi_wlast;
  wire cores_8_m_axi_wvalid;
  wire cores_8_m_axi_bready;
  wire cores_8_m_axi_arid;
  wire [47:0] cores_8_m_axi_araddr;
  wire [7:0] cores_8_m_axi_arlen;
  wire [2:0] cores_8_m_axi_arsize;
  wire [1:0] cores_8_m_axi_arburst;
  wire cores_8_m_axi_arlock;
  wire [3:0] cores_8_m_axi_arcache;
  wire [2:0] cores_8_m_axi_arprot;
  wire cores_8_m_axi_arvalid;
  wire cores_8_m_axi_rready;
  wire cores_9_stopped;
  wire [2:0] cores_9_cause;
  wire [31:0] cores_9_fault_pc;
  wire [31:0] cores_9_probe_value;
  wire cores_9_noc_request;
  wire cores_9_noc_valid_unused;
  wire [1791:0] cores_9_noc_send;
  wire cores_9_m_axi_awid;
  wire [47:0] cores_9_m_axi_awaddr;
  wire [7:0] cores_9_m_axi_awlen;
  wire [2:0] cores_9_m_axi_awsize;
  wire [1:0] cores_9_m_axi_awburst;
  wire cores_9_m_axi_awlock;
  wire [3:0] cores_9_m_axi_awcache;
  wire [2:0] cores_9_m_axi_awprot;
  wire cores_9_m_axi_awvalid;
  wire [511:0] cores_9_m_axi_wdata;
  wire [63:0] cores_9_m_axi_wstrb;
  wire cores_9_m_axi_wlast;
  wire cores_9_m_axi_wvalid;
  wire cores_9_m_axi_bready;
  wire cores_9_m_axi_arid;
  wire [47:0] cores_9_m_axi_araddr;
  wire [7:0] cores_9_m_axi_arlen;
  wire [2:0] cores_9_m_axi_arsize;
  wire [1:0] cores_9_m_axi_arburst;
  wire cores_9_m_axi_arlock;
  wire [3:0] cores_9_m_axi_arcache;
  wire [2:0] cores_9_m_axi_arprot;
  wire cores_9_m_axi_arvalid;
  wire cores_9_m_axi_rready;
  wire cores_10_stopped;
  wire [2:0] cores_10_cause;
  wire [31:0] cores_10_fault_pc;
  wire [31:0] cores_10_probe_value;
  wire cores_10_noc_request;
  wire cores_10_noc_valid_unused;
  wire [1791:0] cores_10_noc_send;
  wire cores_10_m_axi_awid;
  wire [47:0] cores_10_m_axi_awaddr;
  wire [7:0] cores_10_m_axi_awlen;
  wire [2:0] cores_10_m_axi_awsize;
  wire [1:0] cores_10_m_axi_awburst;
  wire cores_10_m_axi_awlock;
  wire [3:0] cores_10_m_axi_awcache;
  wire [2:0] cores_10_m_axi_awprot;
  wire cores_10_m_axi_awvalid;
  wire [511:0] cores_10_m_axi_wdata;
  wire [63:0] cores_10_m_axi_wstrb;
  wire cores_10_m_axi_wlast;
  wire cores_10_m_axi_wvalid;
  wire cores_10_m_axi_bready;
  wire cores_10_m_axi_arid;
  wire [47:0] cores_10_m_axi_araddr;
  wire [7:0] cores_10_m_axi_arlen;
  wire [2:0] cores_10_m_axi_arsize;
  wire [1:0] cores_10_m_axi_arburst;
  wire cores_10_m_axi_arlock;
  wire [3:0] cores_10_m_axi_arcache;
  wire [2:0] cores_10_m_axi_arprot;
  wire cores_10_m_axi_arvalid;
  wire cores_10_m_axi_rready;
  wire cores_11_stopped;
  wire [2:0] cores_11_cause;
  wire [31:0] cores_11_fault_pc;
  wire [31:0] cores_11_probe_value;
  wire cores_11_noc_request;
  wire cores_11_noc_valid_unused;
  wire [1791:0] cores_11_noc_send;
  wire cores_11_m_axi_awid;
  wire [47:0] cores_11_m_axi_awaddr;
  wire [7:0] cores_11_m_axi_awlen;
  wire [2:0] cores_11_m_axi_awsize;
  wire [1:0] cores_11_m_axi_awburst;
  wire cores_11_m_axi_awlock;
  wire [3:0] cores_11_m_axi_awcache;
  wire [2:0] cores_11_m_axi_awprot;
  wire cores_11_m_axi_awvalid;
  wire [511:0] cores_11_m_axi_wdata;
  wire [63:0] cores_11_m_axi_wstrb;
  wire cores_11_m_axi_wlast;
  wire cores_11_m_axi_wvalid;
  wire cores_11_m_axi_bready;
  wire cores_11_m_axi_arid;
  wire [47:0] cores_11_m_axi_araddr;
  wire [7:0] cores_11_m_axi_arlen;
  wire [2:0] cores_11_m_axi_arsize;
  wire [1:0] cores_11_m_axi_arburst;
  wire cores_11_m_axi_arlock;
  wire [3:0] cores_11_m_axi_arcache;
  wire [2:0] cores_11_m_axi_arprot;
  wire cores_11_m_axi_arvalid;
  wire cores_11_m_axi_rready;
  wire cores_12_stopped;
  wire [2:0] cores_12_cause;
  wire [31:0] cores_12_fault_pc;
  wire [31:0] cores_12_probe_value;
  wire cores_12_noc_request;
  wire cores_12_noc_valid_unused;
  wire [1791:0] cores_12_noc_send;
  wire cores_12_m_axi_awid;
  wire [47:0] cores_12_m_axi_awaddr;
  wire [7:0] cores_12_m_axi_awlen;
  wire [2:0] cores_12_m_axi_awsize;
  wire [1:0] cores_12_m_axi_awburst;
  wire cores_12_m_axi_awlock;
  wire [3:0] cores_12_m_axi_awcache;
  wire [2:0] cores_12_m_axi_awprot;
  wire cores_12_m_axi_awvalid;
  wire [511:0] cores_12_m_axi_wdata;
  wire [63:0] cores_12_m_axi_wstrb;
  wire cores_12_m_axi_wlast;
  wire cores_12_m_axi_wvalid;
  wire cores_12_m_axi_bready;
  wire cores_12_m_axi_arid;
  wire [47:0] cores_12_m_axi_araddr;
  wire [7:0] cores_12_m_axi_arlen;
  wire [2:0] cores_12_m_axi_arsize;
  wire [1:0] cores_12_m_axi_arburst;
  wire cores_12_m_axi_arlock;
  wire [3:0] cores_12_m_axi_arcache;
  wire [2:0] cores_12_m_axi_arprot;
  wire cores_12_m_axi_arvalid;
  wire cores_12_m_axi_rready;
  wire cores_13_stopped;
  wire [2:0] cores_13_cause;
  wire [31:0] cores_13_fault_pc;
  wire [31:0] cores_13_probe_value;
  wire cores_13_noc_request;
  wire cores_13_noc_valid_unused;
  wire [1791:0] cores_13_noc_send;
  wire cores_13_m_axi_awid;
  wire [47:0] cores_13_m_axi_awaddr;
  wire [7:0] cores_13_m_axi_awlen;
  wire [2:0] cores_13_m_axi_awsize;
  wire [1:0] cores_13_m_axi_awburst;
  wire cores_13_m_axi_awlock;
  wire [3:0] cores_13_m_axi_awcache;
  wire [2:0] cores_13_m_axi_awprot;
  wire cores_13_m_axi_awvalid;
  wire [511:0] cores_13_m_axi_wdata;
  wire [63:0] cores_13_m_axi_wstrb;
  wire cores_13_m_axi_wlast;
  wire cores_13_m_axi_wvalid;
  wire cores_13_m_axi_bready;
  wire cores_13_m_axi_arid;
  wire [47:0] cores_13_m_axi_araddr;
  wire [7:0] cores_13_m_axi_arlen;
  wire [2:0] cores_13_m_axi_arsize;
  wire [1:0] cores_13_m_axi_arburst;
  wire cores_13_m_axi_arlock;
  wire [3:0] cores_13_m_axi_arcache;
  wire [2:0] cores_13_m_axi_arprot;
  wire cores_13_m_axi_arvalid;
  wire cores_13_m_axi_rready;
  wire cores_14_stopped;
  wire [2:0] cores_14_cause;
  wire [31:0] cores_14_fault_pc;
  wire [31:0] cores_14_probe_value;
  wire cores_14_noc_request;
  wire cores_14_noc_valid_unused;
  wire [1791:0] cores_14_noc_send;
  wire cores_14_m_axi_awid;
  wire [47:0] cores_14_m_axi_awaddr;
  wire [7:0] cores_14_m_axi_awlen;
  wire [2:0] cores_14_m_axi_awsize;
  wire [1:0] cores_14_m_axi_awburst;
  wire cores_14_m_axi_awlock;
  wire [3:0] cores_14_m_axi_awcache;
  wire [2:0] cores_14_m_axi_awprot;
  wire cores_14_m_axi_awvalid;
  wire [511:0] cores_14_m_axi_wdata;
  wire [63:0] cores_14_m_axi_wstrb;
  wire cores_14_m_axi_wlast;
  wire cores_14_m_axi_wvalid;
  wire cores_14_m_axi_bready;
  wire cores_14_m_axi_arid;
  wire [47:0] cores_14_m_axi_araddr;
  wire [7:0] cores_14_m_axi_arlen;
  wire [2:0] cores_14_m_axi_arsize;
  wire [1:0] cores_14_m_axi_arburst;
  wire cores_14_m_axi_arlock;
  wire [3:0] cores_14_m_axi_arcache;
  wire [2:0] cores_14_m_axi_arprot;
  wire cores_14_m_axi_arvalid;
  wire cores_14_m_axi_rready;
  wire cores_15_stopped;
  wire [2:0] cores_15_cause;
  wire [31:0] cores_15_fault_pc;
  wire [31:0] cores_15_probe_value;
  wire cores_15_noc_request;
  wire cores_15_noc_valid_unused;
  wire [1791:0] cores_15_noc_send;
  wire cores_15_m_axi_awid;
  wire [47:0] cores_15_m_axi_awaddr;
  wire [7:0] cores_15_m_axi_awlen;
  wire [2:0] cores_15_m_axi_awsize;
  wire [1:0] cores_15_m_axi_awburst;
  wire cores_15_m_axi_awlock;
  wire [3:0] cores_15_m_axi_awcache;
  wire [2:0] cores_15_m_axi_awprot;
  wire cores_15_m_axi_awvalid;
  wire [511:0] cores_15_m_axi_wdata;
  wire [63:0] cores_15_m_axi_wstrb;
  wire cores_15_m_axi_wlast;
  wire cores_15_m_axi_wvalid;
  wire cores_15_m_axi_bready;
  wire cores_15_m_axi_arid;
  wire [47:0] cores_15_m_axi_araddr;
  wire [7:0] cores_15_m_axi_arlen;
  wire [2:0] cores_15_m_axi_arsize;
  wire [1:0] cores_15_m_axi_arburst;
  wire cores_15_m_axi_arlock;
  wire [3:0] cores_15_m_axi_arcache;
  wire [2:0] cores_15_m_axi_arprot;
  wire cores_15_m_axi_arvalid;
  wire cores_15_m_axi_rready;
  wire cores_16_stopped;
  wire [2:0] cores_16_cause;
  wire [31:0] cores_16_fault_pc;
  wire [31:0] cores_16_probe_value;
  wire cores_16_noc_request;
  wire cores_16_noc_valid_unused;
  wire [1791:0] cores_16_noc_send;
  wire cores_16_m_axi_awid;
  wire [47:0] cores_16_m_axi_awaddr;
  wire [7:0] cores_16_m_axi_awlen;
  wire [2:0] cores_16_m_axi_awsize;
  wire [1:0] cores_16_m_axi_awburst;
  wire cores_16_m_axi_awlock;
  wire [3:0] cores_16_m_axi_awcache;
  wire [2:0] cores_16_m_axi_awprot;
  wire cores_16_m_axi_awvalid;
  wire [511:0] cores_16_m_axi_wdata;
  wire [63:0] cores_16_m_axi_wstrb;
  wire cores_16_m_axi_wlast;
  wire cores_16_m_axi_wvalid;
  wire cores_16_m_axi_bready;
  wire cores_16_m_axi_arid;
  wire [47:0] cores_16_m_axi_araddr;
  wire [7:0] cores_16_m_axi_arlen;
  wire [2:0] cores_16_m_axi_arsize;
  wire [1:0] cores_16_m_axi_arburst;
  wire cores_16_m_axi_arlock;
  wire [3:0] cores_16_m_axi_arcache;
  wire [2:0] cores_16_m_axi_arprot;
  wire cores_16_m_axi_arvalid;
  wire cores_16_m_axi_rready;
  wire cores_17_stopped;
  wire [2:0] cores_17_cause;
  wire [31:0] cores_17_fault_pc;
  wire [31:0] cores_17_probe_value;
  wire cores_17_noc_request;
  wire cores_17_noc_valid_unused;
  wire [1791:0] cores_17_noc_send;
  wire cores_17_m_axi_awid;
  wire [47:0] cores_17_m_axi_awaddr;
  wire [7:0] cores_17_m_axi_awlen;
  wire [2:0] cores_17_m_axi_awsize;
  wire [1:0] cores_17_m_axi_awburst;
  wire cores_17_m_axi_awlock;
  wire [3:0] cores_17_m_axi_awcache;
  wire [2:0] cores_17_m_axi_awprot;
  wire cores_17_m_axi_awvalid;
  wire [511:0] cores_17_m_axi_wdata;
  wire [63:0] cores_17_m_axi_wstrb;
  wire cores_17_m_axi_wlast;
  wire cores_17_m_axi_wvalid;
  wire cores_17_m_axi_bready;
  wire cores_17_m_axi_arid;
  wire [47:0] cores_17_m_axi_araddr;
  wire [7:0] cores_17_m_axi_arlen;
  wire [2:0] cores_17_m_axi_arsize;
  wire [1:0] cores_17_m_axi_arburst;
  wire cores_17_m_axi_arlock;
  wire [3:0] cores_17_m_axi_arcache;
  wire [2:0] cores_17_m_axi_arprot;
  wire cores_17_m_axi_arvalid;
  wire cores_17_m_axi_rready;
  wire cores_18_stopped;
  wire [2:0] cores_18_cause;
  wire [31:0] cores_18_fault_pc;
  wire [31:0] cores_18_probe_value;
  wire cores_18_noc_request;
  wire cores_18_noc_valid_unused;
  wire [1791:0] cores_18_noc_send;
  wire cores_18_m_axi_awid;
  wire [47:0] cores_18_m_axi_awaddr;
  wire [7:0] cores_18_m_axi_awlen;
  wire [2:0] cores_18_m_axi_awsize;
  wire [1:0] cores_18_m_axi_awburst;
  wire cores_18_m_axi_awlock;
  wire [3:0] cores_18_m_axi_awcache;
  wire [2:0] cores_18_m_axi_awprot;
  wire cores_18_m_axi_awvalid;
  wire [511:0] cores_18_m_axi_wdata;
  wire [63:0] cores_18_m_axi_wstrb;
  wire cores_18_m_axi_wlast;
  wire cores_18_m_axi_wvalid;
  wire cores_18_m_axi_bready;
  wire cores_18_m_axi_arid;
  wire [47:0] cores_18_m_axi_araddr;
  wire [7:0] cores_18_m_axi_arlen;
  wire [2:0] cores_18_m_axi_arsize;
  wire [1:0] cores_18_m_axi_arburst;
  wire cores_18_m_axi_arlock;
  wire [3:0] cores_18_m_axi_arcache;
  wire [2:0] cores_18_m_axi_arprot;
  wire cores_18_m_axi_arvalid;
  wire cores_18_m_axi_rready;
  wire cores_19_stopped;
  wire [2:0] cores_19_cause;
  wire [31:0] cores_19_fault_pc;
  wire [31:0] cores_19_probe_value;
  wire cores_19_noc_request;
  wire cores_19_noc_valid_unused;
  wire [1791:0] cores_19_noc_send;
  wire cores_19_m_axi_awid;
  wire [47:0] cores_19_m_axi_awaddr;
  wire [7:0] cores_19_m_axi_awlen;
  wire [2:0] cores_19_m_axi_awsize;
  wire [1:0] cores_19_m_axi_awburst;
  wire cores_19_m_axi_awlock;
  wire [3:0] cores_19_m_axi_awcache;
  wire [2:0] cores_19_m_axi_awprot;
  wire cores_19_m_axi_awvalid;
  wire [511:0] cores_19_m_axi_wdata;
  wire [63:0] cores_19_m_axi_wstrb;
  wire cores_19_m_axi_wlast;
  wire cores_19_m_axi_wvalid;
  wire cores_19_m_axi_bready;
  wire cores_19_m_axi_arid;
  wire [47:0] cores_19_m_axi_araddr;
  wire [7:0] cores_19_m_axi_arlen;
  wire [2:0] cores_19_m_axi_arsize;
  wire [1:0] cores_19_m_axi_arburst;
  wire cores_19_m_axi_arlock;
  wire [3:0] cores_19_m_axi_arcache;
  wire [2:0] cores_19_m_axi_arprot;
  wire cores_19_m_axi_arvalid;
  wire cores_19_m_axi_rready;
  wire cores_20_stopped;
  wire [2:0] cores_20_cause;
  wire [31:0] cores_20_fault_pc;
  wire [31:0] cores_20_probe_value;
  wire cores_20_noc_request;
  wire cores_20_noc_valid_unused;
  wire [1791:0] cores_20_noc_send;
  wire cores_20_m_axi_awid;
  wire [47:0] cores_20_m_axi_awaddr;
  wire [7:0] cores_20_m_axi_awlen;
  wire [2:0] cores_20_m_axi_awsize;
  wire [1:0] cores_20_m_axi_awburst;
  wire cores_20_m_axi_awlock;
  wire [3:0] cores_20_m_axi_awcache;
  wire [2:0] cores_20_m_axi_awprot;
  wire cores_20_m_axi_awvalid;
  wire [511:0] cores_20_m_axi_wdata;
  wire [63:0] cores_20_m_axi_wstrb;
  wire cores_20_m_axi_wlast;
  wire cores_20_m_axi_wvalid;
  wire cores_20_m_axi_bready;
  wire cores_20_m_axi_arid;
  wire [47:0] cores_20_m_axi_araddr;
  wire [7:0] cores_20_m_axi_arlen;
  wire [2:0] cores_20_m_axi_arsize;
  wire [1:0] cores_20_m_axi_arburst;
  wire cores_20_m_axi_arlock;
  wire [3:0] cores_20_m_axi_arcache;
  wire [2:0] cores_20_m_axi_arprot;
  wire cores_20_m_axi_arvalid;
  wire cores_20_m_axi_rready;
  wire cores_21_stopped;
  wire [2:0] cores_21_cause;
  wire [31:0] cores_21_fault_pc;
  wire [31:0] cores_21_probe_value;
  wire cores_21_noc_request;
  wire cores_21_noc_valid_unused;
  wire [1791:0] cores_21_noc_send;
  wire cores_21_m_axi_awid;
  wire [47:0] cores_21_m_axi_awaddr;
  wire [7:0] cores_21_m_axi_awlen;
  wire [2:0] cores_21_m_axi_awsize;
  wire [1:0] cores_21_m_axi_awburst;
  wire cores_21_m_axi_awlock;
  wire [3:0] cores_21_m_axi_awcache;
  wire [2:0] cores_21_m_axi_awprot;
  wire cores_21_m_axi_awvalid;
  wire [511:0] cores_21_m_axi_wdata;
  wire [63:0] cores_21_m_axi_wstrb;
  wire cores_21_m_axi_wlast;
  wire cores_21_m_axi_wvalid;
  wire cores_21_m_axi_bready;
  wire cores_21_m_axi_arid;
  wire [47:0] cores_21_m_axi_araddr;
  wire [7:0] cores_21_m_axi_arlen;
  wire [2:0] cores_21_m_axi_arsize;
  wire [1:0] cores_21_m_axi_arburst;
  wire cores_21_m_axi_arlock;
  wire [3:0] cores_21_m_axi_arcache;
  wire [2:0] cores_21_m_axi_arprot;
  wire cores_21_m_axi_arvalid;
  wire cores_21_m_axi_rready;
  wire cores_22_stopped;
  wire [2:0] cores_22_cause;
  wire [31:0] cores_22_fault_pc;
  wire [31:0] cores_22_probe_value;
  wire cores_22_noc_request;
  wire cores_22_noc_valid_unused;
  wire [1791:0] cores_22_noc_send;
  wire cores_22_m_axi_awid;
  wire [47:0] cores_22_m_axi_awaddr;
  wire [7:0] cores_22_m_axi_awlen;
  wire [2:0] cores_22_m_axi_awsize;
  wire [1:0] cores_22_m_axi_awburst;
  wire cores_22_m_axi_awlock;
  wire [3:0] cores_22_m_axi_awcache;
  wire [2:0] cores_22_m_axi_awprot;
  wire cores_22_m_axi_awvalid;
  wire [511:0] cores_22_m_axi_wdata;
  wire [63:0] cores_22_m_axi_wstrb;
  wire cores_22_m_axi_wlast;
  wire cores_22_m_axi_wvalid;
  wire cores_22_m_axi_bready;
  wire cores_22_m_axi_arid;
  wire [47:0] cores_22_m_axi_araddr;
  wire [7:0] cores_22_m_axi_arlen;
  wire [2:0] cores_22_m_axi_arsize;
  wire [1:0] cores_22_m_axi_arburst;
  wire cores_22_m_axi_arlock;
  wire [3:0] cores_22_m_axi_arcache;
  wire [2:0] cores_22_m_axi_arprot;
  wire cores_22_m_axi_arvalid;
  wire cores_22_m_axi_rready;
  wire cores_23_stopped;
  wire [2:0] cores_23_cause;
  wire [31:0] cores_23_fault_pc;
  wire [31:0] cores_23_probe_value;
  wire cores_23_noc_request;
  wire cores_23_noc_valid_unused;
  wire [1791:0] cores_23_noc_send;
  wire cores_23_m_axi_awid;
  wire [47:0] cores_23_m_axi_awaddr;
  wire [7:0] cores_23_m_axi_awlen;
  wire [2:0] cores_23_m_axi_awsize;
  wire [1:0] cores_23_m_axi_awburst;
  wire cores_23_m_axi_awlock;
  wire [3:0] cores_23_m_axi_awcache;
  wire [2:0] cores_23_m_axi_awprot;
  wire cores_23_m_axi_awvalid;
  wire [511:0] cores_23_m_axi_wdata;
  wire [63:0] cores_23_m_axi_wstrb;
  wire cores_23_m_axi_wlast;
  wire cores_23_m_axi_wvalid;
  wire cores_23_m_axi_bready;
  wire cores_23_m_axi_arid;
  wire [47:0] cores_23_m_axi_araddr;
  wire [7:0] cores_23_m_axi_arlen;
  wire [2:0] cores_23_m_axi_arsize;
  wire [1:0] cores_23_m_axi_arburst;
  wire cores_23_m_axi_arlock;
  wire [3:0] cores_23_m_axi_arcache;
  wire [2:0] cores_23_m_axi_arprot;
  wire cores_23_m_axi_arvalid;
  wire cores_23_m_axi_rready;
  wire cores_24_stopped;
  wire [2:0] cores_24_cause;
  wire [31:0] cores_24_fault_pc;
  wire [31:0] cores_24_probe_value;
  wire cores_24_noc_request;
  wire cores_24_noc_valid_unused;
  wire [1791:0] cores_24_noc_send;
  wire cores_24_m_axi_awid;
  wire [47:0] cores_24_m_axi_awaddr;
  wire [7:0] cores_24_m_axi_awlen;
  wire [2:0] cores_24_m_axi_awsize;
  wire [1:0] cores_24_m_axi_awburst;
  wire cores_24_m_axi_awlock;
  wire [3:0] cores_24_m_axi_awcache;
  wire [2:0] cores_24_m_axi_awprot;
  wire cores_24_m_axi_awvalid;
  wire [511:0] cores_24_m_axi_wdata;
  wire [63:0] cores_24_m_axi_wstrb;
  wire cores_24_m_axi_wlast;
  wire cores_24_m_axi_wvalid;
  wire cores_24_m_axi_bready;
  wire cores_24_m_axi_arid;
  wire [47:0] cores_24_m_axi_araddr;
  wire [7:0] cores_24_m_axi_arlen;
  wire [2:0] cores_24_m_axi_arsize;
  wire [1:0] cores_24_m_axi_arburst;
  wire cores_24_m_axi_arlock;
  wire [3:0] cores_24_m_axi_arcache;
  wire [2:0] cores_24_m_axi_arprot;
  wire cores_24_m_axi_arvalid;
  wire cores_24_m_axi_rready;
  wire cores_25_stopped;
  wire [2:0] cores_25_cause;
  wire [31:0] cores_25_fault_pc;
  wire [31:0] cores_25_probe_value;
  wire cores_25_noc_request;
  wire cores_25_noc_valid_unused;
  wire [1791:0] cores_25_noc_send;
  wire cores_25_m_axi_awid;
  wire [47:0] cores_25_m_axi_awaddr;
  wire [7:0] cores_25_m_axi_awlen;
  wire [2:0] cores_25_m_axi_awsize;
  wire [1:0] cores_25_m_axi_awburst;
  wire cores_25_m_axi_awlock;
  wire [3:0] cores_25_m_axi_awcache;
  wire [2:0] cores_25_m_axi_awprot;
  wire cores_25_m_axi_awvalid;
  wire [511:0] cores_25_m_axi_wdata;
  wire [63:0] cores_25_m_axi_wstrb;
  wire cores_25_m_axi_wlast;
  wire cores_25_m_axi_wvalid;
  wire cores_25_m_axi_bready;
  wire cores_25_m_axi_arid;
  wire [47:0] cores_25_m_axi_araddr;
  wire [7:0] cores_25_m_axi_arlen;
  wire [2:0] cores_25_m_axi_arsize;
  wire [1:0] cores_25_m_axi_arburst;
  wire cores_25_m_axi_arlock;
  wire [3:0] cores_25_m_axi_arcache;
  wire [2:0] cores_25_m_axi_arprot;
  wire cores_25_m_axi_arvalid;
  wire cores_25_m_axi_rready;
  wire cores_26_stopped;
  wire [2:0] cores_26_cause;
  wire [31:0] cores_26_fault_pc;
  wire [31:0] cores_26_probe_value;
  wire cores_26_noc_request;
  wire cores_26_noc_valid_unused;
  wire [1791:0] cores_26_noc_send;
  wire cores_26_m_axi_awid;
  wire [47:0] cores_26_m_axi_awaddr;
  wire [7:0] cores_26_m_axi_awlen;
  wire [2:0] cores_26_m_axi_awsize;
  wire [1:0] cores_26_m_axi_awburst;
  wire cores_26_m_axi_awlock;
  wire [3:0] cores_26_m_axi_awcache;
  wire [2:0] cores_26_m_axi_awprot;
  wire cores_26_m_axi_awvalid;
  wire [511:0] cores_26_m_axi_wdata;
  wire [63:0] cores_26_m_axi_wstrb;
  wire cores_26_m_axi_wlast;
  wire cores_26_m_axi_wvalid;
  wire cores_26_m_axi_bready;
  wire cores_26_m_axi_arid;
  wire [47:0] cores_26_m_axi_araddr;
  wire [7:0] cores_26_m_axi_arlen;
  wire [2:0] cores_26_m_axi_arsize;
  wire [1:0] cores_26_m_axi_arburst;
  wire cores_26_m_axi_arlock;
  wire [3:0] cores_26_m_axi_arcache;
  wire [2:0] cores_26_m_axi_arprot;
  wire cores_26_m_axi_arvalid;
  wire cores_26_m_axi_rready;
  wire cores_27_stopped;
  wire [2:0] cores_27_cause;
  wire [31:0] cores_27_fault_pc;
  wire [31:0] cores_27_probe_value;
  wire cores_27_noc_request;
  wire cores_27_noc_valid_unused;
  wire [1791:0] cores_27_noc_send;
  wire cores_27_m_axi_awid;
  wire [47:0] cores_27_m_axi_awaddr;
  wire [7:0] cores_27_m_axi_awlen;
  wire [2:0] cores_27_m_axi_awsize;
  wire [1:0] cores_27_m_axi_awburst;
  wire cores_27_m_axi_awlock;
  wire [3:0] cores_27_m_axi_awcache;
  wire [2:0] cores_27_m_axi_awprot;
  wire cores_27_m_axi_awvalid;
  wire [511:0] cores_27_m_axi_wdata;
  wire [63:0] cores_27_m_axi_wstrb;
  wire cores_27_m_axi_wlast;
  wire cores_27_m_axi_wvalid;
  wire cores_27_m_axi_bready;
  wire cores_27_m_axi_arid;
  wire [47:0] cores_27_m_axi_araddr;
  wire [7:0] cores_27_m_axi_arlen;
  wire [2:0] cores_27_m_axi_arsize;
  wire [1:0] cores_27_m_axi_arburst;
  wire cores_27_m_axi_arlock;
  wire [3:0] cores_27_m_axi_arcache;
  wire [2:0] cores_27_m_axi_arprot;
  wire cores_27_m_axi_arvalid;
  wire cores_27_m_axi_rready;
  wire cores_28_stopped;
  wire [2:0] cores_28_cause;
  wire [31:0] cores_28_fault_pc;
  wire [31:0] cores_28_probe_value;
  wire cores_28_noc_request;
  wire cores_28_noc_valid_unused;
  wire [1791:0] cores_28_noc_send;
  wire cores_28_m_axi_awid;
  wire [47:0] cores_28_m_axi_awaddr;
  wire [7:0] cores_28_m_axi_awlen;
  wire [2:0] cores_28_m_axi_awsize;
  wire [1:0] cores_28_m_axi_awburst;
  wire cores_28_m_axi_awlock;
  wire [3:0] cores_28_m_axi_awcache;
  wire [2:0] cores_28_m_axi_awprot;
  wire cores_28_m_axi_awvalid;
  wire [511:0] cores_28_m_axi_wdata;
  wire [63:0] cores_28_m_axi_wstrb;
  wire cores_28_m_axi_wlast;
  wire cores_28_m_axi_wvalid;
  wire cores_28_m_axi_bready;
  wire cores_28_m_axi_arid;
  wire [47:0] cores_28_m_axi_araddr;
  wire [7:0] cores_28_m_axi_arlen;
  wire [2:0] cores_28_m_axi_arsize;
  wire [1:0] cores_28_m_axi_arburst;
  wire cores_28_m_axi_arlock;
  wire [3:0] cores_28_m_axi_arcache;
  wire [2:0] cores_28_m_axi_arprot;
  wire cores_28_m_axi_arvalid;
  wire cores_28_m_axi_rready;
  wire cores_29_stopped;
  wire [2:0] cores_29_cause;
  wire [31:0] cores_29_fault_pc;
  wire [31:0] cores_29_probe_value;
  wire cores_29_noc_request;
  wire cores_29_noc_valid_unused;
  wire [1791:0] cores_29_noc_send;
  wire cores_29_m_axi_awid;
  wire [47:0] cores_29_m_axi_awaddr;
  wire [7:0] cores_29_m_axi_awlen;
  wire [2:0] cores_29_m_axi_awsize;
  wire [1:0] cores_29_m_axi_awburst;
  wire cores_29_m_axi_awlock;
  wire [3:0] cores_29_m_axi_awcache;
  wire [2:0] cores_29_m_axi_awprot;
  wire cores_29_m_axi_awvalid;
  wire [511:0] cores_29_m_axi_wdata;
  wire [63:0] cores_29_m_axi_wstrb;
  wire cores_29_m_axi_wlast;
  wire cores_29_m_axi_wvalid;
  wire cores_29_m_axi_bready;
  wire cores_29_m_axi_arid;
  wire [47:0] cores_29_m_axi_araddr;
  wire [7:0] cores_29_m_axi_arlen;
  wire [2:0] cores_29_m_axi_arsize;
  wire [1:0] cores_29_m_axi_arburst;
  wire cores_29_m_axi_arlock;
  wire [3:0] cores_29_m_axi_arcache;
  wire [2:0] cores_29_m_axi_arprot;
  wire cores_29_m_axi_arvalid;
  wire cores_29_m_axi_rready;
  wire cores_30_stopped;
  wire [2:0] cores_30_cause;
  wire [31:0] cores_30_fault_pc;
  wire [31:0] cores_30_probe_value;
  wire cores_30_noc_request;
  wire cores_30_noc_valid_unused;
  wire [1791:0] cores_30_noc_send;
  wire cores_30_m_axi_awid;
  wire [47:0] cores_30_m_axi_awaddr;
  wire [7:0] cores_30_m_axi_awlen;
  wire [2:0] cores_30_m_axi_awsize;
  wire [1:0] cores_30_m_axi_awburst;
  wire cores_30_m_axi_awlock;
  wire [3:0] cores_30_m_axi_awcache;
  wire [2:0] cores_30_m_axi_awprot;
  wire cores_30_m_axi_awvalid;
  wire [511:0] cores_30_m_axi_wdata;
  wire [63:0] cores_30_m_axi_wstrb;
  wire cores_30_m_axi_wlast;
  wire cores_30_m_axi_wvalid;
  wire cores_30_m_axi_bready;
  wire cores_30_m_axi_arid;
  wire [47:0] cores_30_m_axi_araddr;
  wire [7:0] cores_30_m_axi_arlen;
  wire [2:0] cores_30_m_axi_arsize;
  wire [1:0] cores_30_m_axi_arburst;
  wire cores_30_m_axi_arlock;
  wire [3:0] cores_30_m_axi_arcache;
  wire [2:0] cores_30_m_axi_arprot;
  wire cores_30_m_axi_arvalid;
  wire cores_30_m_axi_rready;
  wire cores_31_stopped;
  wire [2:0] cores_31_cause;
  wire [31:0] cores_31_fault_pc;
  wire [31:0] cores_31_probe_value;
  wire cores_31_noc_request;
  wire cores_31_noc_valid_unused;
  wire [1791:0] cores_31_noc_send;
  wire cores_31_m_axi_awid;
  wire [47:0] cores_31_m_axi_awaddr;
  wire [7:0] cores_31_m_axi_awlen;
  wire [2:0] cores_31_m_axi_awsize;
  wire [1:0] cores_31_m_axi_awburst;
  wire cores_31_m_axi_awlock;
  wire [3:0] cores_31_m_axi_awcache;
  wire [2:0] cores_31_m_axi_awprot;
  wire cores_31_m_axi_awvalid;
  wire [511:0] cores_31_m_axi_wdata;
  wire [63:0] cores_31_m_axi_wstrb;
  wire cores_31_m_axi_wlast;
  wire cores_31_m_axi_wvalid;
  wire cores_31_m_axi_bready;
  wire cores_31_m_axi_arid;
  wire [47:0] cores_31_m_axi_araddr;
  wire [7:0] cores_31_m_axi_arlen;
  wire [2:0] cores_31_m_axi_arsize;
  wire [1:0] cores_31_m_axi_arburst;
  wire cores_31_m_axi_arlock;
  wire [3:0] cores_31_m_axi_arcache;
  wire [2:0] cores_31_m_axi_arprot;
  wire cores_31_m_axi_arvalid;
  wire cores_31_m_axi_rready;
  wire noc_out_valid_unused;
  wire [1791:0] noc_out_data_0;
  wire [1791:0] noc_out_data_1;
  wire [1791:0] noc_out_data_2;
  wire [1791:0] noc_out_data_3;
  wire [1791:0] noc_out_data_4;
  wire [1791:0] noc_out_data_5;
  wire [1791:0] noc_out_data_6;
  wire [1791:0] noc_out_data_7;
  wire [1791:0] noc_out_data_8;
  wire [1791:0] noc_out_data_9;
  wire [1791:0] noc_out_data_10;
  wire [1791:0] noc_out_data_11;
  wire [1791:0] noc_out_data_12;
  wire [1791:0] noc_out_data_13;
  wire [1791:0] noc_out_data_14;
  wire [1791:0] noc_out_data_15;
  wire [1791:0] noc_out_data_16;
  wire [1791:0] noc_out_data_17;
  wire [1791:0] noc_out_data_18;
  wire [1791:0] noc_out_data_19;
  wire [1791:0] noc_out_data_20;
  wire [1791:0] noc_out_data_21;
  wire [1791:0] noc_out_data_22;
  wire [1791:0] noc_out_data_23;
  wire [1791:0] noc_out_data_24;
  wire [1791:0] noc_out_data_25;
  wire [1791:0] noc_out_data_26;
  wire [1791:0] noc_out_data_27;
  wire [1791:0] noc_out_data_28;
  wire [1791:0] noc_out_data_29;
  wire [1791:0] noc_out_data_30;
  wire [1791:0] noc_out_data_31;

  assign irq = host_irq;
  assign s_axil_awready = host_axi_awready;
  assign s_axil_wready = host_axi_wready;
  assign s_axil_bresp = host_axi_bresp;
  assign s_axil_bvalid = host_axi_bvalid;
  assign s_axil_arready = host_axi_arready;
  assign s_axil_rdata = host_axi_rdata;
  assign s_axil_rresp = host_axi_rresp;
  assign s_axil_rvalid = host_axi_rvalid;
  assign m_axi_0_awid = cores_0_m_axi_awid;
  assign m_axi_0_awaddr = cores_0_m_axi_awaddr;
  assign m_axi_0_awlen = cores_0_m_axi_awlen;
  assign m_axi_0_awsize = cores_0_m_axi_awsize;
  assign m_axi_0_awburst = cores_0_m_axi_awburst;
  assign m_axi_0_awlock = cores_0_m_axi_awlock;
  assign m_axi_0_awcache = cores_0_m_axi_awcache;
  assign m_axi_0_awprot = cores_0_m_axi_awprot;
  assign m_axi_0_awvalid = cores_0_m_axi_awvalid;
  assign m_axi_0_wdata = cores_0_m_axi_wdata;
  assign m_axi_0_wstrb = cores_0_m_axi_wstrb;
  assign m_axi_0_wlast = cores_0_m_axi_wlast;
  assign m_axi_0_wvalid = cores_0_m_axi_wvalid;
  assign m_axi_0_bready = cores_0_m_axi_bready;
  assign m_axi_0_arid = cores_0_m_axi_arid;
  assign m_axi_0_araddr = cores_0_m_axi_araddr;
  assign m_axi_0_arlen = cores_0_m_axi_arlen;
  assign m_axi_0_arsize = cores_0_m_axi_arsize;
  assign m_axi_0_arburst = cores_0_m_axi_arburst;
  assign m_axi_0_arlock = cores_0_m_axi_arlock;
  assign m_axi_0_arcache = cores_0_m_axi_arcache;
  assign m_axi_0_arprot = cores_0_m_axi_arprot;
  assign m_axi_0_arvalid = cores_0_m_axi_arvalid;
  assign m_axi_0_rready = cores_0_m_axi_rready;
  assign m_axi_1_awid = cores_1_m_axi_awid;
  assign m_axi_1_awaddr = cores_1_m_axi_awaddr;
  assign m_axi_1_awlen = cores_1_m_axi_awlen;
  assign m_axi_1_awsize = cores_1_m_axi_awsize;
  assign m_axi_1_awburst = cores_1_m_axi_awburst;
  assign m_axi_1_awlock = cores_1_m_axi_awlock;
  assign m_axi_1_awcache = cores_1_m_axi_awcache;
  assign m_axi_1_awprot = cores_1_m_axi_awprot;
  assign m_axi_1_awvalid = cores_1_m_axi_awvalid;
  assign m_axi_1_wdata = cores_1_m_axi_wdata;
  assign m_axi_1_wstrb = cores_1_m_axi_wstrb;
  assign m_axi_1_wlast = cores_1_m_axi_wlast;
  assign m_axi_1_wvalid = cores_1_m_axi_wvalid;
  assign m_axi_1_bready = cores_1_m_axi_bready;
  assign m_axi_1_arid = cores_1_m_axi_arid;
  assign m_axi_1_araddr = cores_1_m_axi_araddr;
  assign m_axi_1_arlen = cores_1_m_axi_arlen;
  assign m_axi_1_arsize = cores_1_m_axi_arsize;
  assign m_axi_1_arburst = cores_1_m_axi_arburst;
  assign m_axi_1_arlock = cores_1_m_axi_arlock;
  assign m_axi_1_arcache = cores_1_m_axi_arcache;
  assign m_axi_1_arprot = cores_1_m_axi_arprot;
  assign m_axi_1_arvalid = cores_1_m_axi_arvalid;
  assign m_axi_1_rready = cores_1_m_axi_rready;
  assign m_axi_2_awid = cores_2_m_axi_awid;
  assign m_axi_2_awaddr = cores_2_m_axi_awaddr;
  assign m_axi_2_awlen = cores_2_m_axi_awlen;
  assign m_axi_2_awsize = cores_2_m_axi_awsize;
  assign m_axi_2_awburst = cores_2_m_axi_awburst;
  assign m_axi_2_awlock = cores_2_m_axi_awlock;
  assign m_axi_2_awcache = cores_2_m_axi_awcache;
  assign m_axi_2_awprot = cores_2_m_axi_awprot;
  assign m_axi_2_awvalid = cores_2_m_axi_awvalid;
  assign m_axi_2_wdata = cores_2_m_axi_wdata;
  assign m_axi_2_wstrb = cores_2_m_axi_wstrb;
  assign m_axi_2_wlast = cores_2_m_axi_wlast;
  assign m_axi_2_wvalid = cores_2_m_axi_wvalid;
  assign m_axi_2_bready = cores_2_m_axi_bready;
  assign m_axi_2_arid = cores_2_m_axi_arid;
  assign m_axi_2_araddr = cores_2_m_axi_araddr;
  assign m_axi_2_arlen = cores_2_m_axi_arlen;
  assign m_axi_2_arsize = cores_2_m_axi_arsize;
  assign m_axi_2_arburst = cores_2_m_axi_arburst;
  assign m_axi_2_arlock = cores_2_m_axi_arlock;
  assign m_axi_2_arcache = cores_2_m_axi_arcache;
  assign m_axi_2_arprot = cores_2_m_axi_arprot;
  assign m_axi_2_arvalid = cores_2_m_axi_arvalid;
  assign m_axi_2_rready = cores_2_m_axi_rready;
  assign m_axi_3_awid = cores_3_m_axi_awid;
  assign m_axi_3_awaddr = cores_3_m_axi_awaddr;
  assign m_axi_3_awlen = cores_3_m_axi_awlen;
  assign m_axi_3_awsize = cores_3_m_axi_awsize;
  assign m_axi_3_awburst = cores_3_m_axi_awburst;
  assign m_axi_3_awlock = cores_3_m_axi_awlock;
  assign m_axi_3_awcache = cores_3_m_axi_awcache;
  assign m_axi_3_awprot = cores_3_m_axi_awprot;
  assign m_axi_3_awvalid = cores_3_m_axi_awvalid;
  assign m_axi_3_wdata = cores_3_m_axi_wdata;
  assign m_axi_3_wstrb = cores_3_m_axi_wstrb;
  assign m_axi_3_wlast = cores_3_m_axi_wlast;
  assign m_axi_3_wvalid = cores_3_m_axi_wvalid;
  assign m_axi_3_bready = cores_3_m_axi_bready;
  assign m_axi_3_arid = cores_3_m_axi_arid;
  assign m_axi_3_araddr = cores_3_m_axi_araddr;
  assign m_axi_3_arlen = cores_3_m_axi_arlen;
  assign m_axi_3_arsize = cores_3_m_axi_arsize;
  assign m_axi_3_arburst = cores_3_m_axi_arburst;
  assign m_axi_3_arlock = cores_3_m_axi_arlock;
  assign m_axi_3_arcache = cores_3_m_axi_arcache;
  assign m_axi_3_arprot = cores_3_m_axi_arprot;
  assign m_axi_3_arvalid = cores_3_m_axi_arvalid;
  assign m_axi_3_rready = cores_3_m_axi_rready;
  assign m_axi_4_awid = cores_4_m_axi_awid;
  assign m_axi_4_awaddr = cores_4_m_axi_awaddr;
  assign m_axi_4_awlen = cores_4_m_axi_awlen;
  assign m_axi_4_awsize = cores_4_m_axi_awsize;
  assign m_axi_4_awburst = cores_4_m_axi_awburst;
  assign m_axi_4_awlock = cores_4_m_axi_awlock;
  assign m_axi_4_awcache = cores_4_m_axi_awcache;
  assign m_axi_4_awprot = cores_4_m_axi_awprot;
  assign m_axi_4_awvalid = cores_4_m_axi_awvalid;
  assign m_axi_4_wdata = cores_4_m_axi_wdata;
  assign m_axi_4_wstrb = cores_4_m_axi_wstrb;
  assign m_axi_4_wlast = cores_4_m_axi_wlast;
  assign m_axi_4_wvalid = cores_4_m_axi_wvalid;
  assign m_axi_4_bready = cores_4_m_axi_bready;
  assign m_axi_4_arid = cores_4_m_axi_arid;
  assign m_axi_4_araddr = cores_4_m_axi_araddr;
  assign m_axi_4_arlen = cores_4_m_axi_arlen;
  assign m_axi_4_arsize = cores_4_m_axi_arsize;
  assign m_axi_4_arburst = cores_4_m_axi_arburst;
  assign m_axi_4_arlock = cores_4_m_axi_arlock;
  assign m_axi_4_arcache = cores_4_m_axi_arcache;
  assign m_axi_4_arprot = cores_4_m_axi_arprot;
  assign m_axi_4_arvalid = cores_4_m_axi_arvalid;
  assign m_axi_4_rready = cores_4_m_axi_rready;
  assign m_axi_5_awid = cores_5_m_axi_awid;
  assign m_axi_5_awaddr = cores_5_m_axi_awaddr;
  assign m_axi_5_awlen = cores_5_m_axi_awlen;
  assign m_axi_5_awsize = cores_5_m_axi_awsize;
  assign m_axi_5_awburst = cores_5_m_axi_awburst;
  assign m_axi_5_awlock = cores_5_m_axi_awlock;
  assign m_axi_5_awcache = cores_5_m_axi_awcache;
  assign m_axi_5_awprot = cores_5_m_axi_awprot;
  assign m_axi_5_awvalid = cores_5_m_axi_awvalid;
  assign m_axi_5_wdata = cores_5_m_axi_wdata;
  assign m_axi_5_wstrb = cores_5_m_axi_wstrb;
  assign m_axi_5_wlast = cores_5_m_axi_wlast;
  assign m_axi_5_wvalid = cores_5_m_axi_wvalid;
  assign m_axi_5_bready = cores_5_m_axi_bready;
  assign m_axi_5_arid = cores_5_m_axi_arid;
  assign m_axi_5_araddr = cores_5_m_axi_araddr;
  assign m_axi_5_arlen = cores_5_m_axi_arlen;
  assign m_axi_5_arsize = cores_5_m_axi_arsize;
  assign m_axi_5_arburst = cores_5_m_axi_arburst;
  assign m_axi_5_arlock = cores_5_m_axi_arlock;
  assign m_axi_5_arcache = cores_5_m_axi_arcache;
  assign m_axi_5_arprot = cores_5_m_axi_arprot;
  assign m_axi_5_arvalid = cores_5_m_axi_arvalid;
  assign m_axi_5_rready = cores_5_m_axi_rready;
  assign m_axi_6_awid = cores_6_m_axi_awid;
  assign m_axi_6_awaddr = cores_6_m_axi_awaddr;
  assign m_axi_6_awlen = cores_6_m_axi_awlen;
  assign m_axi_6_awsize = cores_6_m_axi_awsize;
  assign m_axi_6_awburst = cores_6_m_axi_awburst;
  assign m_axi_6_awlock = cores_6_m_axi_awlock;
  assign m_axi_6_awcache = cores_6_m_axi_awcache;
  assign m_axi_6_awprot = cores_6_m_axi_awprot;
  assign m_axi_6_awvalid = cores_6_m_axi_awvalid;
  assign m_axi_6_wdata = cores_6_m_axi_wdata;
  assign m_axi_6_wstrb = cores_6_m_axi_wstrb;
  assign m_axi_6_wlast = cores_6_m_axi_wlast;
  assign m_axi_6_wvalid = cores_6_m_axi_wvalid;
  assign m_axi_6_bready = cores_6_m_axi_bready;
  assign m_axi_6_arid = cores_6_m_axi_arid;
  assign m_axi_6_araddr = cores_6_m_axi_araddr;
  assign m_axi_6_arlen = cores_6_m_axi_arlen;
  assign m_axi_6_arsize = cores_6_m_axi_arsize;
  assign m_axi_6_arburst = cores_6_m_axi_arburst;
  assign m_axi_6_arlock = cores_6_m_axi_arlock;
  assign m_axi_6_arcache = cores_6_m_axi_arcache;
  assign m_axi_6_arprot = cores_6_m_axi_arprot;
  assign m_axi_6_arvalid = cores_6_m_axi_arvalid;
  assign m_axi_6_rready = cores_6_m_axi_rready;
  assign m_axi_7_awid = cores_7_m_axi_awid;
  assign m_axi_7_awaddr = cores_7_m_axi_awaddr;
  assign m_axi_7_awlen = cores_7_m_axi_awlen;
  assign m_axi_7_awsize = cores_7_m_axi_awsize;
  assign m_axi_7_awburst = cores_7_m_axi_awburst;
  assign m_axi_7_awlock = cores_7_m_axi_awlock;
  assign m_axi_7_awcache = cores_7_m_axi_awcache;
  assign m_axi_7_awprot = cores_7_m_axi_awprot;
  assign m_axi_7_awvalid = cores_7_m_axi_awvalid;
  assign m_axi_7_wdata = cores_7_m_axi_wdata;
  assign m_axi_7_wstrb = cores_7_m_axi_wstrb;
  assign m_axi_7_wlast = cores_7_m_axi_wlast;
  assign m_axi_7_wvalid = cores_7_m_axi_wvalid;
  assign m_axi_7_bready = cores_7_m_axi_bready;
  assign m_axi_7_arid = cores_7_m_axi_arid;
  assign m_axi_7_araddr = cores_7_m_axi_araddr;
  assign m_axi_7_arlen = cores_7_m_axi_arlen;
  assign m_axi_7_arsize = cores_7_m_axi_arsize;
  assign m_axi_7_arburst = cores_7_m_axi_arburst;
  assign m_axi_7_arlock = cores_7_m_axi_arlock;
  assign m_axi_7_arcache = cores_7_m_axi_arcache;
  assign m_axi_7_arprot = cores_7_m_axi_arprot;
  assign m_axi_7_arvalid = cores_7_m_axi_arvalid;
  assign m_axi_7_rready = cores_7_m_axi_rready;
  assign m_axi_8_awid = cores_8_m_axi_awid;
  assign m_axi_8_awaddr = cores_8_m_axi_awaddr;
  assign m_axi_8_awlen = cores_8_m_axi_awlen;
  assign m_axi_8_awsize = cores_8_m_axi_awsize;
  assign m_axi_8_awburst = cores_8_m_axi_awburst;
  assign m_axi_8_awlock = cores_8_m_axi_awlock;
  assign m_axi_8_awcache = cores_8_m_axi_awcache;
  assign m_axi_8_awprot = cores_8_m_axi_awprot;
  assign m_axi_8_awvalid = cores_8_m_axi_awvalid;
  assign m_axi_8_wdata = cores_8_m_axi_wdata;
  assign m_axi_8_wstrb = cores_8_m_axi_wstrb;
  assign m_axi_8_wlast = cores_8_m_axi_wlast;
  assign m_axi_8_wvalid = cores_8_m_axi_wvalid;
  assign m_axi_8_bready = cores_8_m_axi_bready;
  assign m_axi_8_arid = cores_8_m_axi_arid;
  assign m_axi_8_araddr = cores_8_m_axi_araddr;
  assign m_axi_8_arlen = cores_8_m_axi_arlen;
  assign m_axi_8_arsize = cores_8_m_axi_arsize;
  assign m_axi_8_arburst = cores_8_m_axi_arburst;
  assign m_axi_8_arlock = cores_8_m_axi_arlock;
  assign m_axi_8_arcache = cores_8_m_axi_arcache;
  assign m_axi_8_arprot = cores_8_m_axi_arprot;
  assign m_axi_8_arvalid = cores_8_m_axi_arvalid;
  assign m_axi_8_rready = cores_8_m_axi_rready;
  assign m_axi_9_awid = cores_9_m_axi_awid;
  assign m_axi_9_awaddr = cores_9_m_axi_awaddr;
  assign m_axi_9_awlen = cores_9_m_axi_awlen;
  assign m_axi_9_awsize = cores_9_m_axi_awsize;
  assign m_axi_9_awburst = cores_9_m_axi_awburst;
  assign m_axi_9_awlock = cores_9_m_axi_awlock;
  assign m_axi_9_awcache = cores_9_m_axi_awcache;
  assign m_axi_9_awprot = cores_9_m_axi_awprot;
  assign m_axi_9_awvalid = cores_9_m_axi_awvalid;
  assign m_axi_9_wdata = cores_9_m_axi_wdata;
  assign m_axi_9_wstrb = cores_9_m_axi_wstrb;
  assign m_axi_9_wlast = cores_9_m_axi_wlast;
  assign m_axi_9_wvalid = cores_9_m_axi_wvalid;
  assign m_axi_9_bready = cores_9_m_axi_bready;
  assign m_axi_9_arid = cores_9_m_axi_arid;
  assign m_axi_9_araddr = cores_9_m_axi_araddr;
  assign m_axi_9_arlen = cores_9_m_axi_arlen;
  assign m_axi_9_arsize = cores_9_m_axi_arsize;
  assign m_axi_9_arburst = cores_9_m_axi_arburst;
  assign m_axi_9_arlock = cores_9_m_axi_arlock;
  assign m_axi_9_arcache = cores_9_m_axi_arcache;
  assign m_axi_9_arprot = cores_9_m_axi_arprot;
  assign m_axi_9_arvalid = cores_9_m_axi_arvalid;
  assign m_axi_9_rready = cores_9_m_axi_rready;
  assign m_axi_10_awid = cores_10_m_axi_awid;
  assign m_axi_10_awaddr = cores_10_m_axi_awaddr;
  assign m_axi_10_awlen = cores_10_m_axi_awlen;
  assign m_axi_10_awsize = cores_10_m_axi_awsize;
  assign m_axi_10_awburst = cores_10_m_axi_awburst;
  assign m_axi_10_awlock = cores_10_m_axi_awlock;
  assign m_axi_10_awcache = cores_10_m_axi_awcache;
  assign m_axi_10_awprot = cores_10_m_axi_awprot;
  assign m_axi_10_awvalid = cores_10_m_axi_awvalid;
  assign m_axi_10_wdata = cores_10_m_axi_wdata;
  assign m_axi_10_wstrb = cores_10_m_axi_wstrb;
  assign m_axi_10_wlast = cores_10_m_axi_wlast;
  assign m_axi_10_wvalid = cores_10_m_axi_wvalid;
  assign m_axi_10_bready = cores_10_m_axi_bready;
  assign m_axi_10_arid = cores_10_m_axi_arid;
  assign m_axi_10_araddr = cores_10_m_axi_araddr;
  assign m_axi_10_arlen = cores_10_m_axi_arlen;
  assign m_axi_10_arsize = cores_10_m_axi_arsize;
  assign m_axi_10_arburst = cores_10_m_axi_arburst;
  assign m_axi_10_arlock = cores_10_m_axi_arlock;
  assign m_axi_10_arcache = cores_10_m_axi_arcache;
  assign m_axi_10_arprot = cores_10_m_axi_arprot;
  assign m_axi_10_arvalid = cores_10_m_axi_arvalid;
  assign m_axi_10_rready = cores_10_m_axi_rready;
  assign m_axi_11_awid = cores_11_m_axi_awid;
  assign m_axi_11_awaddr = cores_11_m_axi_awaddr;
  assign m_axi_11_awlen = cores_11_m_axi_awlen;
  assign m_axi_11_awsize = cores_11_m_axi_awsize;
  assign m_axi_11_awburst = cores_11_m_axi_awburst;
  assign m_axi_11_awlock = cores_11_m_axi_awlock;
  assign m_axi_11_awcache = cores_11_m_axi_awcache;
  assign m_axi_11_awprot = cores_11_m_axi_awprot;
  assign m_axi_11_awvalid = cores_11_m_axi_awvalid;
  assign m_axi_11_wdata = cores_11_m_axi_wdata;
  assign m_axi_11_wstrb = cores_11_m_axi_wstrb;
  assign m_axi_11_wlast = cores_11_m_axi_wlast;
  assign m_axi_11_wvalid = cores_11_m_axi_wvalid;
  assign m_axi_11_bready = cores_11_m_axi_bready;
  assign m_axi_11_arid = cores_11_m_axi_arid;
  assign m_axi_11_araddr = cores_11_m_axi_araddr;
  assign m_axi_11_arlen = cores_11_m_axi_arlen;
  assign m_axi_11_arsize = cores_11_m_axi_arsize;
  assign m_axi_11_arburst = cores_11_m_axi_arburst;
  assign m_axi_11_arlock = cores_11_m_axi_arlock;
  assign m_axi_11_arcache = cores_11_m_axi_arcache;
  assign m_axi_11_arprot = cores_11_m_axi_arprot;
  assign m_axi_11_arvalid = cores_11_m_axi_arvalid;
  assign m_axi_11_rready = cores_11_m_axi_rready;
  assign m_axi_12_awid = cores_12_m_axi_awid;
  assign m_axi_12_awaddr = cores_12_m_axi_awaddr;
  assign m_axi_12_awlen = cores_12_m_axi_awlen;
  assign m_axi_12_awsize = cores_12_m_axi_awsize;
  assign m_axi_12_awburst = cores_12_m_axi_awburst;
  assign m_axi_12_awlock = cores_12_m_axi_awlock;
  assign m_axi_12_awcache = cores_12_m_axi_awcache;
  assign m_axi_12_awprot = cores_12_m_axi_awprot;
  assign m_axi_12_awvalid = cores_12_m_axi_awvalid;
  assign m_axi_12_wdata = cores_12_m_axi_wdata;
  assign m_axi_12_wstrb = cores_12_m_axi_wstrb;
  assign m_axi_12_wlast = cores_12_m_axi_wlast;
  assign m_axi_12_wvalid = cores_12_m_axi_wvalid;
  assign m_axi_12_bready = cores_12_m_axi_bready;
  assign m_axi_12_arid = cores_12_m_axi_arid;
  assign m_axi_12_araddr = cores_12_m_axi_araddr;
  assign m_axi_12_arlen = cores_12_m_axi_arlen;
  assign m_axi_12_arsize = cores_12_m_axi_arsize;
  assign m_axi_12_arburst = cores_12_m_axi_arburst;
  assign m_axi_12_arlock = cores_12_m_axi_arlock;
  assign m_axi_12_arcache = cores_12_m_axi_arcache;
  assign m_axi_12_arprot = cores_12_m_axi_arprot;
  assign m_axi_12_arvalid = cores_12_m_axi_arvalid;
  assign m_axi_12_rready = cores_12_m_axi_rready;
  assign m_axi_13_awid = cores_13_m_axi_awid;
  assign m_axi_13_awaddr = cores_13_m_axi_awaddr;
  assign m_axi_13_awlen = cores_13_m_axi_awlen;
  assign m_axi_13_awsize = cores_13_m_axi_awsize;
  assign m_axi_13_awburst = cores_13_m_axi_awburst;
  assign m_axi_13_awlock = cores_13_m_axi_awlock;
  assign m_axi_13_awcache = cores_13_m_axi_awcache;
  assign m_axi_13_awprot = cores_13_m_axi_awprot;
  assign m_axi_13_awvalid = cores_13_m_axi_awvalid;
  assign m_axi_13_wdata = cores_13_m_axi_wdata;
  assign m_axi_13_wstrb = cores_13_m_axi_wstrb;
  assign m_axi_13_wlast = cores_13_m_axi_wlast;
  assign m_axi_13_wvalid = cores_13_m_axi_wvalid;
  assign m_axi_13_bready = cores_13_m_axi_bready;
  assign m_axi_13_arid = cores_13_m_axi_arid;
  assign m_axi_13_araddr = cores_13_m_axi_araddr;
  assign m_axi_13_arlen = cores_13_m_axi_arlen;
  assign m_axi_13_arsize = cores_13_m_axi_arsize;
  assign m_axi_13_arburst = cores_13_m_axi_arburst;
  assign m_axi_13_arlock = cores_13_m_axi_arlock;
  assign m_axi_13_arcache = cores_13_m_axi_arcache;
  assign m_axi_13_arprot = cores_13_m_axi_arprot;
  assign m_axi_13_arvalid = cores_13_m_axi_arvalid;
  assign m_axi_13_rready = cores_13_m_axi_rready;
  assign m_axi_14_awid = cores_14_m_axi_awid;
  assign m_axi_14_awaddr = cores_14_m_axi_awaddr;
  assign m_axi_14_awlen = cores_14_m_axi_awlen;
  assign m_axi_14_awsize = cores_14_m_axi_awsize;
  assign m_axi_14_awburst = cores_14_m_axi_awburst;
  assign m_axi_14_awlock = cores_14_m_axi_awlock;
  assign m_axi_14_awcache = cores_14_m_axi_awcache;
  assign m_axi_14_awprot = cores_14_m_axi_awprot;
  assign m_axi_14_awvalid = cores_14_m_axi_awvalid;
  assign m_axi_14_wdata = cores_14_m_axi_wdata;
  assign m_axi_14_wstrb = cores_14_m_axi_wstrb;
  assign m_axi_14_wlast = cores_14_m_axi_wlast;
  assign m_axi_14_wvalid = cores_14_m_axi_wvalid;
  assign m_axi_14_bready = cores_14_m_axi_bready;
  assign m_axi_14_arid = cores_14_m_axi_arid;
  assign m_axi_14_araddr = cores_14_m_axi_araddr;
  assign m_axi_14_arlen = cores_14_m_axi_arlen;
  assign m_axi_14_arsize = cores_14_m_axi_arsize;
  assign m_axi_14_arburst = cores_14_m_axi_arburst;
  assign m_axi_14_arlock = cores_14_m_axi_arlock;
  assign m_axi_14_arcache = cores_14_m_axi_arcache;
  assign m_axi_14_arprot = cores_14_m_axi_arprot;
  assign m_axi_14_arvalid = cores_14_m_axi_arvalid;
  assign m_axi_14_rready = cores_14_m_axi_rready;
  assign m_axi_15_awid = cores_15_m_axi_awid;
  assign m_axi_15_awaddr = cores_15_m_axi_awaddr;
  assign m_axi_15_awlen = cores_15_m_axi_awlen;
  assign m_axi_15_awsize = cores_15_m_axi_awsize;
  assign m_axi_15_awburst = cores_15_m_axi_awburst;
  assign m_axi_15_awlock = cores_15_m_axi_awlock;
  assign m_axi_15_awcache = cores_15_m_axi_awcache;
  assign m_axi_15_awprot = cores_15_m_axi_awprot;
  assign m_axi_15_awvalid = cores_15_m_axi_awvalid;
  assign m_axi_15_wdata = cores_15_m_axi_wdata;
  assign m_axi_15_wstrb = cores_15_m_axi_wstrb;
  assign m_axi_15_wlast = cores_15_m_axi_wlast;
  assign m_axi_15_wvalid = cores_15_m_axi_wvalid;
  assign m_axi_15_bready = cores_15_m_axi_bready;
  assign m_axi_15_arid = cores_15_m_axi_arid;
  assign m_axi_15_araddr = cores_15_m_axi_araddr;
  assign m_axi_15_arlen = cores_15_m_axi_arlen;
  assign m_axi_15_arsize = cores_15_m_axi_arsize;
  assign m_axi_15_arburst = cores_15_m_axi_arburst;
  assign m_axi_15_arlock = cores_15_m_axi_arlock;
  assign m_axi_15_arcache = cores_15_m_axi_arcache;
  assign m_axi_15_arprot = cores_15_m_axi_arprot;
  assign m_axi_15_arvalid = cores_15_m_axi_arvalid;
  assign m_axi_15_rready = cores_15_m_axi_rready;
  assign m_axi_16_awid = cores_16_m_axi_awid;
  assign m_axi_16_awaddr = cores_16_m_axi_awaddr;
  assign m_axi_16_awlen = cores_16_m_axi_awlen;
  assign m_axi_16_awsize = cores_16_m_axi_awsize;
  assign m_axi_16_awburst = cores_16_m_axi_awburst;
  assign m_axi_16_awlock = cores_16_m_axi_awlock;
  assign m_axi_16_awcache = cores_16_m_axi_awcache;
  assign m_axi_16_awprot = cores_16_m_axi_awprot;
  assign m_axi_16_awvalid = cores_16_m_axi_awvalid;
  assign m_axi_16_wdata = cores_16_m_axi_wdata;
  assign m_axi_16_wstrb = cores_16_m_axi_wstrb;
  assign m_axi_16_wlast = cores_16_m_axi_wlast;
  assign m_axi_16_wvalid = cores_16_m_axi_wvalid;
  assign m_axi_16_bready = cores_16_m_axi_bready;
  assign m_axi_16_arid = cores_16_m_axi_arid;
  assign m_axi_16_araddr = cores_16_m_axi_araddr;
  assign m_axi_16_arlen = cores_16_m_axi_arlen;
  assign m_axi_16_arsize = cores_16_m_axi_arsize;
  assign m_axi_16_arburst = cores_16_m_axi_arburst;
  assign m_axi_16_arlock = cores_16_m_axi_arlock;
  assign m_axi_16_arcache = cores_16_m_axi_arcache;
  assign m_axi_16_arprot = cores_16_m_axi_arprot;
  assign m_axi_16_arvalid = cores_16_m_axi_arvalid;
  assign m_axi_16_rready = cores_16_m_axi_rready;
  assign m_axi_17_awid = cores_17_m_axi_awid;
  assign m_axi_17_awaddr = cores_17_m_axi_awaddr;
  assign m_axi_17_awlen = cores_17_m_axi_awlen;
  assign m_axi_17_awsize = cores_17_m_axi_awsize;
  assign m_axi_17_awburst = cores_17_m_axi_awburst;
  assign m_axi_17_awlock = cores_17_m_axi_awlock;
  assign m_axi_17_awcache = cores_17_m_axi_awcache;
  assign m_axi_17_awprot = cores_17_m_axi_awprot;
  assign m_axi_17_awvalid = cores_17_m_axi_awvalid;
  assign m_axi_17_wdata = cores_17_m_axi_wdata;
  assign m_axi_17_wstrb = cores_17_m_axi_wstrb;
  assign m_axi_17_wlast = cores_17_m_axi_wlast;
  assign m_axi_17_wvalid = cores_17_m_axi_wvalid;
  assign m_axi_17_bready = cores_17_m_axi_bready;
  assign m_axi_17_arid = cores_17_m_axi_arid;
  assign m_axi_17_araddr = cores_17_m_axi_araddr;
  assign m_axi_17_arlen = cores_17_m_axi_arlen;
  assign m_axi_17_arsize = cores_17_m_axi_arsize;
  assign m_axi_17_arburst = cores_17_m_axi_arburst;
  assign m_axi_17_arlock = cores_17_m_axi_arlock;
  assign m_axi_17_arcache = cores_17_m_axi_arcache;
  assign m_axi_17_arprot = cores_17_m_axi_arprot;
  assign m_axi_17_arvalid = cores_17_m_axi_arvalid;
  assign m_axi_17_rready = cores_17_m_axi_rready;
  assign m_axi_18_awid = cores_18_m_axi_awid;
  assign m_axi_18_awaddr = cores_18_m_axi_awaddr;
  assign m_axi_18_awlen = cores_18_m_axi_awlen;
  assign m_axi_18_awsize = cores_18_m_axi_awsize;
  assign m_axi_18_awburst = cores_18_m_axi_awburst;
  assign m_axi_18_awlock = cores_18_m_axi_awlock;
  assign m_axi_18_awcache = cores_18_m_axi_awcache;
  assign m_axi_18_awprot = cores_18_m_axi_awprot;
  assign m_axi_18_awvalid = cores_18_m_axi_awvalid;
  assign m_axi_18_wdata = cores_18_m_axi_wdata;
  assign m_axi_18_wstrb = cores_18_m_axi_wstrb;
  assign m_axi_18_wlast = cores_18_m_axi_wlast;
  assign m_axi_18_wvalid = cores_18_m_axi_wvalid;
  assign m_axi_18_bready = cores_18_m_axi_bready;
  assign m_axi_18_arid = cores_18_m_axi_arid;
  assign m_axi_18_araddr = cores_18_m_axi_araddr;
  assign m_axi_18_arlen = cores_18_m_axi_arlen;
  assign m_axi_18_arsize = cores_18_m_axi_arsize;
  assign m_axi_18_arburst = cores_18_m_axi_arburst;
  assign m_axi_18_arlock = cores_18_m_axi_arlock;
  assign m_axi_18_arcache = cores_18_m_axi_arcache;
  assign m_axi_18_arprot = cores_18_m_axi_arprot;
  assign m_axi_18_arvalid = cores_18_m_axi_arvalid;
  assign m_axi_18_rready = cores_18_m_axi_rready;
  assign m_axi_19_awid = cores_19_m_axi_awid;
  assign m_axi_19_awaddr = cores_19_m_axi_awaddr;
  assign m_axi_19_awlen = cores_19_m_axi_awlen;
  assign m_axi_19_awsize = cores_19_m_axi_awsize;
  assign m_axi_19_awburst = cores_19_m_axi_awburst;
  assign m_axi_19_awlock = cores_19_m_axi_awlock;
  assign m_axi_19_awcache = cores_19_m_axi_awcache;
  assign m_axi_19_awprot = cores_19_m_axi_awprot;
  assign m_axi_19_awvalid = cores_19_m_axi_awvalid;
  assign m_axi_19_wdata = cores_19_m_axi_wdata;
  assign m_axi_19_wstrb = cores_19_m_axi_wstrb;
  assign m_axi_19_wlast = cores_19_m_axi_wlast;
  assign m_axi_19_wvalid = cores_19_m_axi_wvalid;
  assign m_axi_19_bready = cores_19_m_axi_bready;
  assign m_axi_19_arid = cores_19_m_axi_arid;
  assign m_axi_19_araddr = cores_19_m_axi_araddr;
  assign m_axi_19_arlen = cores_19_m_axi_arlen;
  assign m_axi_19_arsize = cores_19_m_axi_arsize;
  assign m_axi_19_arburst = cores_19_m_axi_arburst;
  assign m_axi_19_arlock = cores_19_m_axi_arlock;
  assign m_axi_19_arcache = cores_19_m_axi_arcache;
  assign m_axi_19_arprot = cores_19_m_axi_arprot;
  assign m_axi_19_arvalid = cores_19_m_axi_arvalid;
  assign m_axi_19_rready = cores_19_m_axi_rready;
  assign m_axi_20_awid = cores_20_m_axi_awid;
  assign m_axi_20_awaddr = cores_20_m_axi_awaddr;
  assign m_axi_20_awlen = cores_20_m_axi_awlen;
  assign m_axi_20_awsize = cores_20_m_axi_awsize;
  assign m_axi_20_awburst = cores_20_m_axi_awburst;
  assign m_axi_20_awlock = cores_20_m_axi_awlock;
  assign m_axi_20_awcache = cores_20_m_axi_awcache;
  assign m_axi_20_awprot = cores_20_m_axi_awprot;
  assign m_axi_20_awvalid = cores_20_m_axi_awvalid;
  assign m_axi_20_wdata = cores_20_m_axi_wdata;
  assign m_axi_20_wstrb = cores_20_m_axi_wstrb;
  assign m_axi_20_wlast = cores_20_m_axi_wlast;
  assign m_axi_20_wvalid = cores_20_m_axi_wvalid;
  assign m_axi_20_bready = cores_20_m_axi_bready;
  assign m_axi_20_arid = cores_20_m_axi_arid;
  assign m_axi_20_araddr = cores_20_m_axi_araddr;
  assign m_axi_20_arlen = cores_20_m_axi_arlen;
  assign m_axi_20_arsize = cores_20_m_axi_arsize;
  assign m_axi_20_arburst = cores_20_m_axi_arburst;
  assign m_axi_20_arlock = cores_20_m_axi_arlock;
  assign m_axi_20_arcache = cores_20_m_axi_arcache;
  assign m_axi_20_arprot = cores_20_m_axi_arprot;
  assign m_axi_20_arvalid = cores_20_m_axi_arvalid;
  assign m_axi_20_rready = cores_20_m_axi_rready;
  assign m_axi_21_awid = cores_21_m_axi_awid;
  assign m_axi_21_awaddr = cores_21_m_axi_awaddr;
  assign m_axi_21_awlen = cores_21_m_axi_awlen;
  assign m_axi_21_awsize = cores_21_m_axi_awsize;
  assign m_axi_21_awburst = cores_21_m_axi_awburst;
  assign m_axi_21_awlock = cores_21_m_axi_awlock;
  assign m_axi_21_awcache = cores_21_m_axi_awcache;
  assign m_axi_21_awprot = cores_21_m_axi_awprot;
  assign m_axi_21_awvalid = cores_21_m_axi_awvalid;
  assign m_axi_21_wdata = cores_21_m_axi_wdata;
  assign m_axi_21_wstrb = cores_21_m_axi_wstrb;
  assign m_axi_21_wlast = cores_21_m_axi_wlast;
  assign m_axi_21_wvalid = cores_21_m_axi_wvalid;
  assign m_axi_21_bready = cores_21_m_axi_bready;
  assign m_axi_21_arid = cores_21_m_axi_arid;
  assign m_axi_21_araddr = cores_21_m_axi_araddr;
  assign m_axi_21_arlen = cores_21_m_axi_arlen;
  assign m_axi_21_arsize = cores_21_m_axi_arsize;
  assign m_axi_21_arburst = cores_21_m_axi_arburst;
  assign m_axi_21_arlock = cores_21_m_axi_arlock;
  assign m_axi_21_arcache = cores_21_m_axi_arcache;
  assign m_axi_21_arprot = cores_21_m_axi_arprot;
  assign m_axi_21_arvalid = cores_21_m_axi_arvalid;
  assign m_axi_21_rready = cores_21_m_axi_rready;
  assign m_axi_22_awid = cores_22_m_axi_awid;
  assign m_axi_22_awaddr = cores_22_m_axi_awaddr;
  assign m_axi_22_awlen = cores_22_m_axi_awlen;
  assign m_axi_22_awsize = cores_22_m_axi_awsize;
  assign m_axi_22_awburst = cores_22_m_axi_awburst;
  assign m_axi_22_awlock = cores_22_m_axi_awlock;
  assign m_axi_22_awcache = cores_22_m_axi_awcache;
  assign m_axi_22_awprot = cores_22_m_axi_awprot;
  assign m_axi_22_awvalid = cores_22_m_axi_awvalid;
  assign m_axi_22_wdata = cores_22_m_axi_wdata;
  assign m_axi_22_wstrb = cores_22_m_axi_wstrb;
  assign m_axi_22_wlast = cores_22_m_axi_wlast;
  assign m_axi_22_wvalid = cores_22_m_axi_wvalid;
  assign m_axi_22_bready = cores_22_m_axi_bready;
  assign m_axi_22_arid = cores_22_m_axi_arid;
  assign m_axi_22_araddr = cores_22_m_axi_araddr;
  assign m_axi_22_arlen = cores_22_m_axi_arlen;
  assign m_axi_22_arsize = cores_22_m_axi_arsize;
  assign m_axi_22_arburst = cores_22_m_axi_arburst;
  assign m_axi_22_arlock = cores_22_m_axi_arlock;
  assign m_axi_22_arcache = cores_22_m_axi_arcache;
  assign m_axi_22_arprot = cores_22_m_axi_arprot;
  assign m_axi_22_arvalid = cores_22_m_axi_arvalid;
  assign m_axi_22_rready = cores_22_m_axi_rready;
  assign m_axi_23_awid = cores_23_m_axi_awid;
  assign m_axi_23_awaddr = cores_23_m_axi_awaddr;
  assign m_axi_23_awlen = cores_23_m_axi_awlen;
  assign m_axi_23_awsize = cores_23_m_axi_awsize;
  assign m_axi_23_awburst = cores_23_m_axi_awburst;
  assign m_axi_23_awlock = cores_23_m_axi_awlock;
  assign m_axi_23_awcache = cores_23_m_axi_awcache;
  assign m_axi_23_awprot = cores_23_m_axi_awprot;
  assign m_axi_23_awvalid = cores_23_m_axi_awvalid;
  assign m_axi_23_wdata = cores_23_m_axi_wdata;
  assign m_axi_23_wstrb = cores_23_m_axi_wstrb;
  assign m_axi_23_wlast = cores_23_m_axi_wlast;
  assign m_axi_23_wvalid = cores_23_m_axi_wvalid;
  assign m_axi_23_bready = cores_23_m_axi_bready;
  assign m_axi_23_arid = cores_23_m_axi_arid;
  assign m_axi_23_araddr = cores_23_m_axi_araddr;
  assign m_axi_23_arlen = cores_23_m_axi_arlen;
  assign m_axi_23_arsize = cores_23_m_axi_arsize;
  assign m_axi_23_arburst = cores_23_m_axi_arburst;
  assign m_axi_23_arlock = cores_23_m_axi_arlock;
  assign m_axi_23_arcache = cores_23_m_axi_arcache;
  assign m_axi_23_arprot = cores_23_m_axi_arprot;
  assign m_axi_23_arvalid = cores_23_m_axi_arvalid;
  assign m_axi_23_rready = cores_23_m_axi_rready;
  assign m_axi_24_awid = cores_24_m_axi_awid;
  assign m_axi_24_awaddr = cores_24_m_axi_awaddr;
  assign m_axi_24_awlen = cores_24_m_axi_awlen;
  assign m_axi_24_awsize = cores_24_m_axi_awsize;
  assign m_axi_24_awburst = cores_24_m_axi_awburst;
  assign m_axi_24_awlock = cores_24_m_axi_awlock;
  assign m_axi_24_awcache = cores_24_m_axi_awcache;
  assign m_axi_24_awprot = cores_24_m_axi_awprot;
  assign m_axi_24_awvalid = cores_24_m_axi_awvalid;
  assign m_axi_24_wdata = cores_24_m_axi_wdata;
  assign m_axi_24_wstrb = cores_24_m_axi_wstrb;
  assign m_axi_24_wlast = cores_24_m_axi_wlast;
  assign m_axi_24_wvalid = cores_24_m_axi_wvalid;
  assign m_axi_24_bready = cores_24_m_axi_bready;
  assign m_axi_24_arid = cores_24_m_axi_arid;
  assign m_axi_24_araddr = cores_24_m_axi_araddr;
  assign m_axi_24_arlen = cores_24_m_axi_arlen;
  assign m_axi_24_arsize = cores_24_m_axi_arsize;
  assign m_axi_24_arburst = cores_24_m_axi_arburst;
  assign m_axi_24_arlock = cores_24_m_axi_arlock;
  assign m_axi_24_arcache = cores_24_m_axi_arcache;
  assign m_axi_24_arprot = cores_24_m_axi_arprot;
  assign m_axi_24_arvalid = cores_24_m_axi_arvalid;
  assign m_axi_24_rready = cores_24_m_axi_rready;
  assign m_axi_25_awid = cores_25_m_axi_awid;
  assign m_axi_25_awaddr = cores_25_m_axi_awaddr;
  assign m_axi_25_awlen = cores_25_m_axi_awlen;
  assign m_axi_25_awsize = cores_25_m_axi_awsize;
  assign m_axi_25_awburst = cores_25_m_axi_awburst;
  assign m_axi_25_awlock = cores_25_m_axi_awlock;
  assign m_axi_25_awcache = cores_25_m_axi_awcache;
  assign m_axi_25_awprot = cores_25_m_axi_awprot;
  assign m_axi_25_awvalid = cores_25_m_axi_awvalid;
  assign m_axi_25_wdata = cores_25_m_axi_wdata;
  assign m_axi_25_wstrb = cores_25_m_axi_wstrb;
  assign m_axi_25_wlast = cores_25_m_axi_wlast;
  assign m_axi_25_wvalid = cores_25_m_axi_wvalid;
  assign m_axi_25_bready = cores_25_m_axi_bready;
  assign m_axi_25_arid = cores_25_m_axi_arid;
  assign m_axi_25_araddr = cores_25_m_axi_araddr;
  assign m_axi_25_arlen = cores_25_m_axi_arlen;
  assign m_axi_25_arsize = cores_25_m_axi_arsize;
  assign m_axi_25_arburst = cores_25_m_axi_arburst;
  assign m_axi_25_arlock = cores_25_m_axi_arlock;
  assign m_axi_25_arcache = cores_25_m_axi_arcache;
  assign m_axi_25_arprot = cores_25_m_axi_arprot;
  assign m_axi_25_arvalid = cores_25_m_axi_arvalid;
  assign m_axi_25_rready = cores_25_m_axi_rready;
  assign m_axi_26_awid = cores_26_m_axi_awid;
  assign m_axi_26_awaddr = cores_26_m_axi_awaddr;
  assign m_axi_26_awlen = cores_26_m_axi_awlen;
  assign m_axi_26_awsize = cores_26_m_axi_awsize;
  assign m_axi_26_awburst = cores_26_m_axi_awburst;
  assign m_axi_26_awlock = cores_26_m_axi_awlock;
  assign m_axi_26_awcache = cores_26_m_axi_awcache;
  assign m_axi_26_awprot = cores_26_m_axi_awprot;
  assign m_axi_26_awvalid = cores_26_m_axi_awvalid;
  assign m_axi_26_wdata = cores_26_m_axi_wdata;
  assign m_axi_26_wstrb = cores_26_m_axi_wstrb;
  assign m_axi_26_wlast = cores_26_m_axi_wlast;
  assign m_axi_26_wvalid = cores_26_m_axi_wvalid;
  assign m_axi_26_bready = cores_26_m_axi_bready;
  assign m_axi_26_arid = cores_26_m_axi_arid;
  assign m_axi_26_araddr = cores_26_m_axi_araddr;
  assign m_axi_26_arlen = cores_26_m_axi_arlen;
  assign m_axi_26_arsize = cores_26_m_axi_arsize;
  assign m_axi_26_arburst = cores_26_m_axi_arburst;
  assign m_axi_26_arlock = cores_26_m_axi_arlock;
  assign m_axi_26_arcache = cores_26_m_axi_arcache;
  assign m_axi_26_arprot = cores_26_m_axi_arprot;
  assign m_axi_26_arvalid = cores_26_m_axi_arvalid;
  assign m_axi_26_rready = cores_26_m_axi_rready;
  assign m_axi_27_awid = cores_27_m_axi_awid;
  assign m_axi_27_awaddr = cores_27_m_axi_awaddr;
  assign m_axi_27_awlen = cores_27_m_axi_awlen;
  assign m_axi_27_awsize = cores_27_m_axi_awsize;
  assign m_axi_27_awburst = cores_27_m_axi_awburst;
  assign m_axi_27_awlock = cores_27_m_axi_awlock;
  assign m_axi_27_awcache = cores_27_m_axi_awcache;
  assign m_axi_27_awprot = cores_27_m_axi_awprot;
  assign m_axi_27_awvalid = cores_27_m_axi_awvalid;
  assign m_axi_27_wdata = cores_27_m_axi_wdata;
  assign m_axi_27_wstrb = cores_27_m_axi_wstrb;
  assign m_axi_27_wlast = cores_27_m_axi_wlast;
  assign m_axi_27_wvalid = cores_27_m_axi_wvalid;
  assign m_axi_27_bready = cores_27_m_axi_bready;
  assign m_axi_27_arid = cores_27_m_axi_arid;
  assign m_axi_27_araddr = cores_27_m_axi_araddr;
  assign m_axi_27_arlen = cores_27_m_axi_arlen;
  assign m_axi_27_arsize = cores_27_m_axi_arsize;
  assign m_axi_27_arburst = cores_27_m_axi_arburst;
  assign m_axi_27_arlock = cores_27_m_axi_arlock;
  assign m_axi_27_arcache = cores_27_m_axi_arcache;
  assign m_axi_27_arprot = cores_27_m_axi_arprot;
  assign m_axi_27_arvalid = cores_27_m_axi_arvalid;
  assign m_axi_27_rready = cores_27_m_axi_rready;
  assign m_axi_28_awid = cores_28_m_axi_awid;
  assign m_axi_28_awaddr = cores_28_m_axi_awaddr;
  assign m_axi_28_awlen = cores_28_m_axi_awlen;
  assign m_axi_28_awsize = cores_28_m_axi_awsize;
  assign m_axi_28_awburst = cores_28_m_axi_awburst;
  assign m_axi_28_awlock = cores_28_m_axi_awlock;
  assign m_axi_28_awcache = cores_28_m_axi_awcache;
  assign m_axi_28_awprot = cores_28_m_axi_awprot;
  assign m_axi_28_awvalid = cores_28_m_axi_awvalid;
  assign m_axi_28_wdata = cores_28_m_axi_wdata;
  assign m_axi_28_wstrb = cores_28_m_axi_wstrb;
  assign m_axi_28_wlast = cores_28_m_axi_wlast;
  assign m_axi_28_wvalid = cores_28_m_axi_wvalid;
  assign m_axi_28_bready = cores_28_m_axi_bready;
  assign m_axi_28_arid = cores_28_m_axi_arid;
  assign m_axi_28_araddr = cores_28_m_axi_araddr;
  assign m_axi_28_arlen = cores_28_m_axi_arlen;
  assign m_axi_28_arsize = cores_28_m_axi_arsize;
  assign m_axi_28_arburst = cores_28_m_axi_arburst;
  assign m_axi_28_arlock = cores_28_m_axi_arlock;
  assign m_axi_28_arcache = cores_28_m_axi_arcache;
  assign m_axi_28_arprot = cores_28_m_axi_arprot;
  assign m_axi_28_arvalid = cores_28_m_axi_arvalid;
  assign m_axi_28_rready = cores_28_m_axi_rready;
  assign m_axi_29_awid = cores_29_m_axi_awid;
  assign m_axi_29_awaddr = cores_29_m_axi_awaddr;
  assign m_axi_29_awlen = cores_29_m_axi_awlen;
  assign m_axi_29_awsize = cores_29_m_axi_awsize;
  assign m_axi_29_awburst = cores_29_m_axi_awburst;
  assign m_axi_29_awlock = cores_29_m_axi_awlock;
  assign m_axi_29_awcache = cores_29_m_axi_awcache;
  assign m_axi_29_awprot = cores_29_m_axi_awprot;
  assign m_axi_29_awvalid = cores_29_m_axi_awvalid;
  assign m_axi_29_wdata = cores_29_m_axi_wdata;
  assign m_axi_29_wstrb = cores_29_m_axi_wstrb;
  assign m_axi_29_wlast = cores_29_m_axi_wlast;
  assign m_axi_29_wvalid = cores_29_m_axi_wvalid;
  assign m_axi_29_bready = cores_29_m_axi_bready;
  assign m_axi_29_arid = cores_29_m_axi_arid;
  assign m_axi_29_araddr = cores_29_m_axi_araddr;
  assign m_axi_29_arlen = cores_29_m_axi_arlen;
  assign m_axi_29_arsize = cores_29_m_axi_arsize;
  assign m_axi_29_arburst = cores_29_m_axi_arburst;
  assign m_axi_29_arlock = cores_29_m_axi_arlock;
  assign m_axi_29_arcache = cores_29_m_axi_arcache;
  assign m_axi_29_arprot = cores_29_m_axi_arprot;
  assign m_axi_29_arvalid = cores_29_m_axi_arvalid;
  assign m_axi_29_rready = cores_29_m_axi_rready;
  assign m_axi_30_awid = cores_30_m_axi_awid;
  assign m_axi_30_awaddr = cores_30_m_axi_awaddr;
  assign m_axi_30_awlen = cores_30_m_axi_awlen;
  assign m_axi_30_awsize = cores_30_m_axi_awsize;
  assign m_axi_30_awburst = cores_30_m_axi_awburst;
  assign m_axi_30_awlock = cores_30_m_axi_awlock;
  assign m_axi_30_awcache = cores_30_m_axi_awcache;
  assign m_axi_30_awprot = cores_30_m_axi_awprot;
  assign m_axi_30_awvalid = cores_30_m_axi_awvalid;
  assign m_axi_30_wdata = cores_30_m_axi_wdata;
  assign m_axi_30_wstrb = cores_30_m_axi_wstrb;
  assign m_axi_30_wlast = cores_30_m_axi_wlast;
  assign m_axi_30_wvalid = cores_30_m_axi_wvalid;
  assign m_axi_30_bready = cores_30_m_axi_bready;
  assign m_axi_30_arid = cores_30_m_axi_arid;
  assign m_axi_30_araddr = cores_30_m_axi_araddr;
  assign m_axi_30_arlen = cores_30_m_axi_arlen;
  assign m_axi_30_arsize = cores_30_m_axi_arsize;
  assign m_axi_30_arburst = cores_30_m_axi_arburst;
  assign m_axi_30_arlock = cores_30_m_axi_arlock;
  assign m_axi_30_arcache = cores_30_m_axi_arcache;
  assign m_axi_30_arprot = cores_30_m_axi_arprot;
  assign m_axi_30_arvalid = cores_30_m_axi_arvalid;
  assign m_axi_30_rready = cores_30_m_axi_rready;
  assign m_axi_31_awid = cores_31_m_axi_awid;
  assign m_axi_31_awaddr = cores_31_m_axi_awaddr;
  assign m_axi_31_awlen = cores_31_m_axi_awlen;
  assign m_axi_31_awsize = cores_31_m_axi_awsize;
  assign m_axi_31_awburst = cores_31_m_axi_awburst;
  assign m_axi_31_awlock = cores_31_m_axi_awlock;
  assign m_axi_31_awcache = cores_31_m_axi_awcache;
  assign m_axi_31_awprot = cores_31_m_axi_awprot;
  assign m_axi_31_awvalid = cores_31_m_axi_awvalid;
  assign m_axi_31_wdata = cores_31_m_axi_wdata;
  assign m_axi_31_wstrb = cores_31_m_axi_wstrb;
  assign m_axi_31_wlast = cores_31_m_axi_wlast;
  assign m_axi_31_wvalid = cores_31_m_axi_wvalid;
  assign m_axi_31_bready = cores_31_m_axi_bready;
  assign m_axi_31_arid = cores_31_m_axi_arid;
  assign m_axi_31_araddr = cores_31_m_axi_araddr;
  assign m_axi_31_arlen = cores_31_m_axi_arlen;
  assign m_axi_31_arsize = cores_31_m_axi_arsize;
  assign m_axi_31_arburst = cores_31_m_axi_arburst;
  assign m_axi_31_arlock = cores_31_m_axi_arlock;
  assign m_axi_31_arcache = cores_31_m_axi_arcache;
  assign m_axi_31_arprot = cores_31_m_axi_arprot;
  assign m_axi_31_arvalid = cores_31_m_axi_arvalid;
  assign m_axi_31_rready = cores_31_m_axi_rready;
  assign all_request = cores_0_noc_request & cores_1_noc_request & cores_2_noc_request &
      cores_3_noc_request & cores_4_noc_request & cores_5_noc_request & cores_6_noc_request &
      cores_7_noc_request & cores_8_noc_request & cores_9_noc_request & cores_10_noc_request &
      cores_11_noc_request & cores_12_noc_request & cores_13_noc_request & cores_14_noc_request &
      cores_15_noc_request & cores_16_noc_request & cores_17_noc_request & cores_18_noc_request &
      cores_19_noc_request & cores_20_noc_request & cores_21_noc_request & cores_22_noc_request &
      cores_23_noc_request & cores_24_noc_request & cores_25_noc_request & cores_26_noc_request &
      cores_27_noc_request & cores_28_noc_request & cores_29_noc_request & cores_30_noc_request &
      cores_31_noc_request;

  always @(posedge clock) grant_q <= all_request;

  ive_host_registers host (
    .clock(clock),
    .reset(reset),
    .axi_awaddr(s_axil_awaddr),
    .axi_awprot(s_axil_awprot),
    .axi_awvalid(s_axil_awvalid),
    .axi_awready(host_axi_awready),
    .axi_wdata(s_axil_wdata),
    .axi_wstrb(s_axil_wstrb),
    .axi_wvalid(s_axil_wvalid),
    .axi_wready(host_axi_wready),
    .axi_bresp(host_axi_bresp),
    .axi_bvalid(host_axi_bvalid),
    .axi_bready(s_axil_bready),
    .axi_araddr(s_axil_araddr),
    .axi_arprot(s_axil_arprot),
    .axi_arvalid(s_axil_arvalid),
    .axi_arready(host_axi_arready),
    .axi_rdata(host_axi_rdata),
    .axi_rresp(host_axi_rresp),
    .axi_rvalid(host_axi_rvalid),
    .axi_rready(s_axil_rready),
    .irq(host_irq),
    .start(host_start),
    .cancel(host_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .busy(control_busy),
    .ends(control_ends),
    .cycles(control_cycles),
    .fault_cause(control_fault_cause),
    .fault_core(control_fault_core),
    .fault_pc(control_fault_pc),
    .probe_index(host_probe_index),
    .probe_values({cores_31_probe_value, cores_30_probe_value, cores_29_probe_value,
      cores_28_probe_value, cores_27_probe_value, cores_26_probe_value, cores_25_probe_value,
      cores_24_probe_value, cores_23_probe_value, cores_22_probe_value, cores_21_probe_value,
      cores_20_probe_value, cores_19_probe_value, cores_18_probe_value, cores_17_probe_value,
      cores_16_probe_value, cores_15_probe_value, cores_14_probe_value, cores_13_probe_value,
      cores_12_probe_value, cores_11_probe_value, cores_10_probe_value, cores_9_probe_value,
      cores_8_probe_value, cores_7_probe_value, cores_6_probe_value, cores_5_probe_value,
      cores_4_probe_value, cores_3_probe_value, cores_2_probe_value, cores_1_probe_value,
      cores_0_probe_value})
  );
  ive_run_control control (
    .clock(clock),
    .reset(reset),
    .start(host_start),
    .host_abort(host_cancel),
    .busy(control_busy),
    .ends(control_ends),
    .cycles(control_cycles),
    .fault_cause(control_fault_cause),
    .fault_core(control_fault_core),
    .fault_pc(control_fault_pc),
    .run(control_run),
    .cancel(control_cancel),
    .stopped({cores_31_stopped, cores_30_stopped, cores_29_stopped, cores_28_stopped,
      cores_27_stopped, cores_26_stopped, cores_25_stopped, cores_24_stopped, cores_23_stopped,
      cores_22_stopped, cores_21_stopped, cores_20_stopped, cores_19_stopped, cores_18_stopped,
      cores_17_stopped, cores_16_stopped, cores_15_stopped, cores_14_stopped, cores_13_stopped,
      cores_12_stopped, cores_11_stopped, cores_10_stopped, cores_9_stopped, cores_8_stopped,
      cores_7_stopped, cores_6_stopped, cores_5_stopped, cores_4_stopped, cores_3_stopped,
      cores_2_stopped, cores_1_stopped, cores_0_stopped}),
    .causes({cores_31_cause, cores_30_cause, cores_29_cause, cores_28_cause, cores_27_cause,
      cores_26_cause, cores_25_cause, cores_24_cause, cores_23_cause, cores_22_cause,
      cores_21_cause, cores_20_cause, cores_19_cause, cores_18_cause, cores_17_cause,
      cores_16_cause, cores_15_cause, cores_14_cause, cores_13_cause, cores_12_cause,
      cores_11_cause, cores_10_cause, cores_9_cause, cores_8_cause, cores_7_cause, cores_6_cause,
      cores_5_cause, cores_4_cause, cores_3_cause, cores_2_cause, cores_1_cause, cores_0_cause}),
    .pcs({cores_31_fault_pc, cores_30_fault_pc, cores_29_fault_pc, cores_28_fault_pc,
      cores_27_fault_pc, cores_26_fault_pc, cores_25_fault_pc, cores_24_fault_pc, cores_23_fault_pc,
      cores_22_fault_pc, cores_21_fault_pc, cores_20_fault_pc, cores_19_fault_pc, cores_18_fault_pc,
      cores_17_fault_pc, cores_16_fault_pc, cores_15_fault_pc, cores_14_fault_pc, cores_13_fault_pc,
      cores_12_fault_pc, cores_11_fault_pc, cores_10_fault_pc, cores_9_fault_pc, cores_8_fault_pc,
      cores_7_fault_pc, cores_6_fault_pc, cores_5_fault_pc, cores_4_fault_pc, cores_3_fault_pc,
      cores_2_fault_pc, cores_1_fault_pc, cores_0_fault_pc})
  );
  ive_core cores_0 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_0_stopped),
    .cause(cores_0_cause),
    .fault_pc(cores_0_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_0_probe_value),
    .noc_request(cores_0_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_0_noc_valid),
    .noc_send(cores_0_noc_send),
    .noc_receive(noc_out_data_0),
    .m_axi_awid(cores_0_m_axi_awid),
    .m_axi_awaddr(cores_0_m_axi_awaddr),
    .m_axi_awlen(cores_0_m_axi_awlen),
    .m_axi_awsize(cores_0_m_axi_awsize),
    .m_axi_awburst(cores_0_m_axi_awburst),
    .m_axi_awlock(cores_0_m_axi_awlock),
    .m_axi_awcache(cores_0_m_axi_awcache),
    .m_axi_awprot(cores_0_m_axi_awprot),
    .m_axi_awvalid(cores_0_m_axi_awvalid),
    .m_axi_awready(m_axi_0_awready),
    .m_axi_wdata(cores_0_m_axi_wdata),
    .m_axi_wstrb(cores_0_m_axi_wstrb),
    .m_axi_wlast(cores_0_m_axi_wlast),
    .m_axi_wvalid(cores_0_m_axi_wvalid),
    .m_axi_wready(m_axi_0_wready),
    .m_axi_bid(m_axi_0_bid),
    .m_axi_bresp(m_axi_0_bresp),
    .m_axi_bvalid(m_axi_0_bvalid),
    .m_axi_bready(cores_0_m_axi_bready),
    .m_axi_arid(cores_0_m_axi_arid),
    .m_axi_araddr(cores_0_m_axi_araddr),
    .m_axi_arlen(cores_0_m_axi_arlen),
    .m_axi_arsize(cores_0_m_axi_arsize),
    .m_axi_arburst(cores_0_m_axi_arburst),
    .m_axi_arlock(cores_0_m_axi_arlock),
    .m_axi_arcache(cores_0_m_axi_arcache),
    .m_axi_arprot(cores_0_m_axi_arprot),
    .m_axi_arvalid(cores_0_m_axi_arvalid),
    .m_axi_arready(m_axi_0_arready),
    .m_axi_rid(m_axi_0_rid),
    .m_axi_rdata(m_axi_0_rdata),
    .m_axi_rresp(m_axi_0_rresp),
    .m_axi_rlast(m_axi_0_rlast),
    .m_axi_rvalid(m_axi_0_rvalid),
    .m_axi_rready(cores_0_m_axi_rready)
  );
  ive_core cores_1 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_1_stopped),
    .cause(cores_1_cause),
    .fault_pc(cores_1_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_1_probe_value),
    .noc_request(cores_1_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_1_noc_valid_unused),
    .noc_send(cores_1_noc_send),
    .noc_receive(noc_out_data_1),
    .m_axi_awid(cores_1_m_axi_awid),
    .m_axi_awaddr(cores_1_m_axi_awaddr),
    .m_axi_awlen(cores_1_m_axi_awlen),
    .m_axi_awsize(cores_1_m_axi_awsize),
    .m_axi_awburst(cores_1_m_axi_awburst),
    .m_axi_awlock(cores_1_m_axi_awlock),
    .m_axi_awcache(cores_1_m_axi_awcache),
    .m_axi_awprot(cores_1_m_axi_awprot),
    .m_axi_awvalid(cores_1_m_axi_awvalid),
    .m_axi_awready(m_axi_1_awready),
    .m_axi_wdata(cores_1_m_axi_wdata),
    .m_axi_wstrb(cores_1_m_axi_wstrb),
    .m_axi_wlast(cores_1_m_axi_wlast),
    .m_axi_wvalid(cores_1_m_axi_wvalid),
    .m_axi_wready(m_axi_1_wready),
    .m_axi_bid(m_axi_1_bid),
    .m_axi_bresp(m_axi_1_bresp),
    .m_axi_bvalid(m_axi_1_bvalid),
    .m_axi_bready(cores_1_m_axi_bready),
    .m_axi_arid(cores_1_m_axi_arid),
    .m_axi_araddr(cores_1_m_axi_araddr),
    .m_axi_arlen(cores_1_m_axi_arlen),
    .m_axi_arsize(cores_1_m_axi_arsize),
    .m_axi_arburst(cores_1_m_axi_arburst),
    .m_axi_arlock(cores_1_m_axi_arlock),
    .m_axi_arcache(cores_1_m_axi_arcache),
    .m_axi_arprot(cores_1_m_axi_arprot),
    .m_axi_arvalid(cores_1_m_axi_arvalid),
    .m_axi_arready(m_axi_1_arready),
    .m_axi_rid(m_axi_1_rid),
    .m_axi_rdata(m_axi_1_rdata),
    .m_axi_rresp(m_axi_1_rresp),
    .m_axi_rlast(m_axi_1_rlast),
    .m_axi_rvalid(m_axi_1_rvalid),
    .m_axi_rready(cores_1_m_axi_rready)
  );
  ive_core cores_2 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_2_stopped),
    .cause(cores_2_cause),
    .fault_pc(cores_2_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_2_probe_value),
    .noc_request(cores_2_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_2_noc_valid_unused),
    .noc_send(cores_2_noc_send),
    .noc_receive(noc_out_data_2),
    .m_axi_awid(cores_2_m_axi_awid),
    .m_axi_awaddr(cores_2_m_axi_awaddr),
    .m_axi_awlen(cores_2_m_axi_awlen),
    .m_axi_awsize(cores_2_m_axi_awsize),
    .m_axi_awburst(cores_2_m_axi_awburst),
    .m_axi_awlock(cores_2_m_axi_awlock),
    .m_axi_awcache(cores_2_m_axi_awcache),
    .m_axi_awprot(cores_2_m_axi_awprot),
    .m_axi_awvalid(cores_2_m_axi_awvalid),
    .m_axi_awready(m_axi_2_awready),
    .m_axi_wdata(cores_2_m_axi_wdata),
    .m_axi_wstrb(cores_2_m_axi_wstrb),
    .m_axi_wlast(cores_2_m_axi_wlast),
    .m_axi_wvalid(cores_2_m_axi_wvalid),
    .m_axi_wready(m_axi_2_wready),
    .m_axi_bid(m_axi_2_bid),
    .m_axi_bresp(m_axi_2_bresp),
    .m_axi_bvalid(m_axi_2_bvalid),
    .m_axi_bready(cores_2_m_axi_bready),
    .m_axi_arid(cores_2_m_axi_arid),
    .m_axi_araddr(cores_2_m_axi_araddr),
    .m_axi_arlen(cores_2_m_axi_arlen),
    .m_axi_arsize(cores_2_m_axi_arsize),
    .m_axi_arburst(cores_2_m_axi_arburst),
    .m_axi_arlock(cores_2_m_axi_arlock),
    .m_axi_arcache(cores_2_m_axi_arcache),
    .m_axi_arprot(cores_2_m_axi_arprot),
    .m_axi_arvalid(cores_2_m_axi_arvalid),
    .m_axi_arready(m_axi_2_arready),
    .m_axi_rid(m_axi_2_rid),
    .m_axi_rdata(m_axi_2_rdata),
    .m_axi_rresp(m_axi_2_rresp),
    .m_axi_rlast(m_axi_2_rlast),
    .m_axi_rvalid(m_axi_2_rvalid),
    .m_axi_rready(cores_2_m_axi_rready)
  );
  ive_core cores_3 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_3_stopped),
    .cause(cores_3_cause),
    .fault_pc(cores_3_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_3_probe_value),
    .noc_request(cores_3_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_3_noc_valid_unused),
    .noc_send(cores_3_noc_send),
    .noc_receive(noc_out_data_3),
    .m_axi_awid(cores_3_m_axi_awid),
    .m_axi_awaddr(cores_3_m_axi_awaddr),
    .m_axi_awlen(cores_3_m_axi_awlen),
    .m_axi_awsize(cores_3_m_axi_awsize),
    .m_axi_awburst(cores_3_m_axi_awburst),
    .m_axi_awlock(cores_3_m_axi_awlock),
    .m_axi_awcache(cores_3_m_axi_awcache),
    .m_axi_awprot(cores_3_m_axi_awprot),
    .m_axi_awvalid(cores_3_m_axi_awvalid),
    .m_axi_awready(m_axi_3_awready),
    .m_axi_wdata(cores_3_m_axi_wdata),
    .m_axi_wstrb(cores_3_m_axi_wstrb),
    .m_axi_wlast(cores_3_m_axi_wlast),
    .m_axi_wvalid(cores_3_m_axi_wvalid),
    .m_axi_wready(m_axi_3_wready),
    .m_axi_bid(m_axi_3_bid),
    .m_axi_bresp(m_axi_3_bresp),
    .m_axi_bvalid(m_axi_3_bvalid),
    .m_axi_bready(cores_3_m_axi_bready),
    .m_axi_arid(cores_3_m_axi_arid),
    .m_axi_araddr(cores_3_m_axi_araddr),
    .m_axi_arlen(cores_3_m_axi_arlen),
    .m_axi_arsize(cores_3_m_axi_arsize),
    .m_axi_arburst(cores_3_m_axi_arburst),
    .m_axi_arlock(cores_3_m_axi_arlock),
    .m_axi_arcache(cores_3_m_axi_arcache),
    .m_axi_arprot(cores_3_m_axi_arprot),
    .m_axi_arvalid(cores_3_m_axi_arvalid),
    .m_axi_arready(m_axi_3_arready),
    .m_axi_rid(m_axi_3_rid),
    .m_axi_rdata(m_axi_3_rdata),
    .m_axi_rresp(m_axi_3_rresp),
    .m_axi_rlast(m_axi_3_rlast),
    .m_axi_rvalid(m_axi_3_rvalid),
    .m_axi_rready(cores_3_m_axi_rready)
  );
  ive_core cores_4 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_4_stopped),
    .cause(cores_4_cause),
    .fault_pc(cores_4_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_4_probe_value),
    .noc_request(cores_4_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_4_noc_valid_unused),
    .noc_send(cores_4_noc_send),
    .noc_receive(noc_out_data_4),
    .m_axi_awid(cores_4_m_axi_awid),
    .m_axi_awaddr(cores_4_m_axi_awaddr),
    .m_axi_awlen(cores_4_m_axi_awlen),
    .m_axi_awsize(cores_4_m_axi_awsize),
    .m_axi_awburst(cores_4_m_axi_awburst),
    .m_axi_awlock(cores_4_m_axi_awlock),
    .m_axi_awcache(cores_4_m_axi_awcache),
    .m_axi_awprot(cores_4_m_axi_awprot),
    .m_axi_awvalid(cores_4_m_axi_awvalid),
    .m_axi_awready(m_axi_4_awready),
    .m_axi_wdata(cores_4_m_axi_wdata),
    .m_axi_wstrb(cores_4_m_axi_wstrb),
    .m_axi_wlast(cores_4_m_axi_wlast),
    .m_axi_wvalid(cores_4_m_axi_wvalid),
    .m_axi_wready(m_axi_4_wready),
    .m_axi_bid(m_axi_4_bid),
    .m_axi_bresp(m_axi_4_bresp),
    .m_axi_bvalid(m_axi_4_bvalid),
    .m_axi_bready(cores_4_m_axi_bready),
    .m_axi_arid(cores_4_m_axi_arid),
    .m_axi_araddr(cores_4_m_axi_araddr),
    .m_axi_arlen(cores_4_m_axi_arlen),
    .m_axi_arsize(cores_4_m_axi_arsize),
    .m_axi_arburst(cores_4_m_axi_arburst),
    .m_axi_arlock(cores_4_m_axi_arlock),
    .m_axi_arcache(cores_4_m_axi_arcache),
    .m_axi_arprot(cores_4_m_axi_arprot),
    .m_axi_arvalid(cores_4_m_axi_arvalid),
    .m_axi_arready(m_axi_4_arready),
    .m_axi_rid(m_axi_4_rid),
    .m_axi_rdata(m_axi_4_rdata),
    .m_axi_rresp(m_axi_4_rresp),
    .m_axi_rlast(m_axi_4_rlast),
    .m_axi_rvalid(m_axi_4_rvalid),
    .m_axi_rready(cores_4_m_axi_rready)
  );
  ive_core cores_5 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_5_stopped),
    .cause(cores_5_cause),
    .fault_pc(cores_5_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_5_probe_value),
    .noc_request(cores_5_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_5_noc_valid_unused),
    .noc_send(cores_5_noc_send),
    .noc_receive(noc_out_data_5),
    .m_axi_awid(cores_5_m_axi_awid),
    .m_axi_awaddr(cores_5_m_axi_awaddr),
    .m_axi_awlen(cores_5_m_axi_awlen),
    .m_axi_awsize(cores_5_m_axi_awsize),
    .m_axi_awburst(cores_5_m_axi_awburst),
    .m_axi_awlock(cores_5_m_axi_awlock),
    .m_axi_awcache(cores_5_m_axi_awcache),
    .m_axi_awprot(cores_5_m_axi_awprot),
    .m_axi_awvalid(cores_5_m_axi_awvalid),
    .m_axi_awready(m_axi_5_awready),
    .m_axi_wdata(cores_5_m_axi_wdata),
    .m_axi_wstrb(cores_5_m_axi_wstrb),
    .m_axi_wlast(cores_5_m_axi_wlast),
    .m_axi_wvalid(cores_5_m_axi_wvalid),
    .m_axi_wready(m_axi_5_wready),
    .m_axi_bid(m_axi_5_bid),
    .m_axi_bresp(m_axi_5_bresp),
    .m_axi_bvalid(m_axi_5_bvalid),
    .m_axi_bready(cores_5_m_axi_bready),
    .m_axi_arid(cores_5_m_axi_arid),
    .m_axi_araddr(cores_5_m_axi_araddr),
    .m_axi_arlen(cores_5_m_axi_arlen),
    .m_axi_arsize(cores_5_m_axi_arsize),
    .m_axi_arburst(cores_5_m_axi_arburst),
    .m_axi_arlock(cores_5_m_axi_arlock),
    .m_axi_arcache(cores_5_m_axi_arcache),
    .m_axi_arprot(cores_5_m_axi_arprot),
    .m_axi_arvalid(cores_5_m_axi_arvalid),
    .m_axi_arready(m_axi_5_arready),
    .m_axi_rid(m_axi_5_rid),
    .m_axi_rdata(m_axi_5_rdata),
    .m_axi_rresp(m_axi_5_rresp),
    .m_axi_rlast(m_axi_5_rlast),
    .m_axi_rvalid(m_axi_5_rvalid),
    .m_axi_rready(cores_5_m_axi_rready)
  );
  ive_core cores_6 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_6_stopped),
    .cause(cores_6_cause),
    .fault_pc(cores_6_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_6_probe_value),
    .noc_request(cores_6_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_6_noc_valid_unused),
    .noc_send(cores_6_noc_send),
    .noc_receive(noc_out_data_6),
    .m_axi_awid(cores_6_m_axi_awid),
    .m_axi_awaddr(cores_6_m_axi_awaddr),
    .m_axi_awlen(cores_6_m_axi_awlen),
    .m_axi_awsize(cores_6_m_axi_awsize),
    .m_axi_awburst(cores_6_m_axi_awburst),
    .m_axi_awlock(cores_6_m_axi_awlock),
    .m_axi_awcache(cores_6_m_axi_awcache),
    .m_axi_awprot(cores_6_m_axi_awprot),
    .m_axi_awvalid(cores_6_m_axi_awvalid),
    .m_axi_awready(m_axi_6_awready),
    .m_axi_wdata(cores_6_m_axi_wdata),
    .m_axi_wstrb(cores_6_m_axi_wstrb),
    .m_axi_wlast(cores_6_m_axi_wlast),
    .m_axi_wvalid(cores_6_m_axi_wvalid),
    .m_axi_wready(m_axi_6_wready),
    .m_axi_bid(m_axi_6_bid),
    .m_axi_bresp(m_axi_6_bresp),
    .m_axi_bvalid(m_axi_6_bvalid),
    .m_axi_bready(cores_6_m_axi_bready),
    .m_axi_arid(cores_6_m_axi_arid),
    .m_axi_araddr(cores_6_m_axi_araddr),
    .m_axi_arlen(cores_6_m_axi_arlen),
    .m_axi_arsize(cores_6_m_axi_arsize),
    .m_axi_arburst(cores_6_m_axi_arburst),
    .m_axi_arlock(cores_6_m_axi_arlock),
    .m_axi_arcache(cores_6_m_axi_arcache),
    .m_axi_arprot(cores_6_m_axi_arprot),
    .m_axi_arvalid(cores_6_m_axi_arvalid),
    .m_axi_arready(m_axi_6_arready),
    .m_axi_rid(m_axi_6_rid),
    .m_axi_rdata(m_axi_6_rdata),
    .m_axi_rresp(m_axi_6_rresp),
    .m_axi_rlast(m_axi_6_rlast),
    .m_axi_rvalid(m_axi_6_rvalid),
    .m_axi_rready(cores_6_m_axi_rready)
  );
  ive_core cores_7 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_7_stopped),
    .cause(cores_7_cause),
    .fault_pc(cores_7_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_7_probe_value),
    .noc_request(cores_7_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_7_noc_valid_unused),
    .noc_send(cores_7_noc_send),
    .noc_receive(noc_out_data_7),
    .m_axi_awid(cores_7_m_axi_awid),
    .m_axi_awaddr(cores_7_m_axi_awaddr),
    .m_axi_awlen(cores_7_m_axi_awlen),
    .m_axi_awsize(cores_7_m_axi_awsize),
    .m_axi_awburst(cores_7_m_axi_awburst),
    .m_axi_awlock(cores_7_m_axi_awlock),
    .m_axi_awcache(cores_7_m_axi_awcache),
    .m_axi_awprot(cores_7_m_axi_awprot),
    .m_axi_awvalid(cores_7_m_axi_awvalid),
    .m_axi_awready(m_axi_7_awready),
    .m_axi_wdata(cores_7_m_axi_wdata),
    .m_axi_wstrb(cores_7_m_axi_wstrb),
    .m_axi_wlast(cores_7_m_axi_wlast),
    .m_axi_wvalid(cores_7_m_axi_wvalid),
    .m_axi_wready(m_axi_7_wready),
    .m_axi_bid(m_axi_7_bid),
    .m_axi_bresp(m_axi_7_bresp),
    .m_axi_bvalid(m_axi_7_bvalid),
    .m_axi_bready(cores_7_m_axi_bready),
    .m_axi_arid(cores_7_m_axi_arid),
    .m_axi_araddr(cores_7_m_axi_araddr),
    .m_axi_arlen(cores_7_m_axi_arlen),
    .m_axi_arsize(cores_7_m_axi_arsize),
    .m_axi_arburst(cores_7_m_axi_arburst),
    .m_axi_arlock(cores_7_m_axi_arlock),
    .m_axi_arcache(cores_7_m_axi_arcache),
    .m_axi_arprot(cores_7_m_axi_arprot),
    .m_axi_arvalid(cores_7_m_axi_arvalid),
    .m_axi_arready(m_axi_7_arready),
    .m_axi_rid(m_axi_7_rid),
    .m_axi_rdata(m_axi_7_rdata),
    .m_axi_rresp(m_axi_7_rresp),
    .m_axi_rlast(m_axi_7_rlast),
    .m_axi_rvalid(m_axi_7_rvalid),
    .m_axi_rready(cores_7_m_axi_rready)
  );
  ive_core cores_8 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_8_stopped),
    .cause(cores_8_cause),
    .fault_pc(cores_8_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_8_probe_value),
    .noc_request(cores_8_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_8_noc_valid_unused),
    .noc_send(cores_8_noc_send),
    .noc_receive(noc_out_data_8),
    .m_axi_awid(cores_8_m_axi_awid),
    .m_axi_awaddr(cores_8_m_axi_awaddr),
    .m_axi_awlen(cores_8_m_axi_awlen),
    .m_axi_awsize(cores_8_m_axi_awsize),
    .m_axi_awburst(cores_8_m_axi_awburst),
    .m_axi_awlock(cores_8_m_axi_awlock),
    .m_axi_awcache(cores_8_m_axi_awcache),
    .m_axi_awprot(cores_8_m_axi_awprot),
    .m_axi_awvalid(cores_8_m_axi_awvalid),
    .m_axi_awready(m_axi_8_awready),
    .m_axi_wdata(cores_8_m_axi_wdata),
    .m_axi_wstrb(cores_8_m_axi_wstrb),
    .m_axi_wlast(cores_8_m_axi_wlast),
    .m_axi_wvalid(cores_8_m_axi_wvalid),
    .m_axi_wready(m_axi_8_wready),
    .m_axi_bid(m_axi_8_bid),
    .m_axi_bresp(m_axi_8_bresp),
    .m_axi_bvalid(m_axi_8_bvalid),
    .m_axi_bready(cores_8_m_axi_bready),
    .m_axi_arid(cores_8_m_axi_arid),
    .m_axi_araddr(cores_8_m_axi_araddr),
    .m_axi_arlen(cores_8_m_axi_arlen),
    .m_axi_arsize(cores_8_m_axi_arsize),
    .m_axi_arburst(cores_8_m_axi_arburst),
    .m_axi_arlock(cores_8_m_axi_arlock),
    .m_axi_arcache(cores_8_m_axi_arcache),
    .m_axi_arprot(cores_8_m_axi_arprot),
    .m_axi_arvalid(cores_8_m_axi_arvalid),
    .m_axi_arready(m_axi_8_arready),
    .m_axi_rid(m_axi_8_rid),
    .m_axi_rdata(m_axi_8_rdata),
    .m_axi_rresp(m_axi_8_rresp),
    .m_axi_rlast(m_axi_8_rlast),
    .m_axi_rvalid(m_axi_8_rvalid),
    .m_axi_rready(cores_8_m_axi_rready)
  );
  ive_core cores_9 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_9_stopped),
    .cause(cores_9_cause),
    .fault_pc(cores_9_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_9_probe_value),
    .noc_request(cores_9_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_9_noc_valid_unused),
    .noc_send(cores_9_noc_send),
    .noc_receive(noc_out_data_9),
    .m_axi_awid(cores_9_m_axi_awid),
    .m_axi_awaddr(cores_9_m_axi_awaddr),
    .m_axi_awlen(cores_9_m_axi_awlen),
    .m_axi_awsize(cores_9_m_axi_awsize),
    .m_axi_awburst(cores_9_m_axi_awburst),
    .m_axi_awlock(cores_9_m_axi_awlock),
    .m_axi_awcache(cores_9_m_axi_awcache),
    .m_axi_awprot(cores_9_m_axi_awprot),
    .m_axi_awvalid(cores_9_m_axi_awvalid),
    .m_axi_awready(m_axi_9_awready),
    .m_axi_wdata(cores_9_m_axi_wdata),
    .m_axi_wstrb(cores_9_m_axi_wstrb),
    .m_axi_wlast(cores_9_m_axi_wlast),
    .m_axi_wvalid(cores_9_m_axi_wvalid),
    .m_axi_wready(m_axi_9_wready),
    .m_axi_bid(m_axi_9_bid),
    .m_axi_bresp(m_axi_9_bresp),
    .m_axi_bvalid(m_axi_9_bvalid),
    .m_axi_bready(cores_9_m_axi_bready),
    .m_axi_arid(cores_9_m_axi_arid),
    .m_axi_araddr(cores_9_m_axi_araddr),
    .m_axi_arlen(cores_9_m_axi_arlen),
    .m_axi_arsize(cores_9_m_axi_arsize),
    .m_axi_arburst(cores_9_m_axi_arburst),
    .m_axi_arlock(cores_9_m_axi_arlock),
    .m_axi_arcache(cores_9_m_axi_arcache),
    .m_axi_arprot(cores_9_m_axi_arprot),
    .m_axi_arvalid(cores_9_m_axi_arvalid),
    .m_axi_arready(m_axi_9_arready),
    .m_axi_rid(m_axi_9_rid),
    .m_axi_rdata(m_axi_9_rdata),
    .m_axi_rresp(m_axi_9_rresp),
    .m_axi_rlast(m_axi_9_rlast),
    .m_axi_rvalid(m_axi_9_rvalid),
    .m_axi_rready(cores_9_m_axi_rready)
  );
  ive_core cores_10 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_10_stopped),
    .cause(cores_10_cause),
    .fault_pc(cores_10_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_10_probe_value),
    .noc_request(cores_10_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_10_noc_valid_unused),
    .noc_send(cores_10_noc_send),
    .noc_receive(noc_out_data_10),
    .m_axi_awid(cores_10_m_axi_awid),
    .m_axi_awaddr(cores_10_m_axi_awaddr),
    .m_axi_awlen(cores_10_m_axi_awlen),
    .m_axi_awsize(cores_10_m_axi_awsize),
    .m_axi_awburst(cores_10_m_axi_awburst),
    .m_axi_awlock(cores_10_m_axi_awlock),
    .m_axi_awcache(cores_10_m_axi_awcache),
    .m_axi_awprot(cores_10_m_axi_awprot),
    .m_axi_awvalid(cores_10_m_axi_awvalid),
    .m_axi_awready(m_axi_10_awready),
    .m_axi_wdata(cores_10_m_axi_wdata),
    .m_axi_wstrb(cores_10_m_axi_wstrb),
    .m_axi_wlast(cores_10_m_axi_wlast),
    .m_axi_wvalid(cores_10_m_axi_wvalid),
    .m_axi_wready(m_axi_10_wready),
    .m_axi_bid(m_axi_10_bid),
    .m_axi_bresp(m_axi_10_bresp),
    .m_axi_bvalid(m_axi_10_bvalid),
    .m_axi_bready(cores_10_m_axi_bready),
    .m_axi_arid(cores_10_m_axi_arid),
    .m_axi_araddr(cores_10_m_axi_araddr),
    .m_axi_arlen(cores_10_m_axi_arlen),
    .m_axi_arsize(cores_10_m_axi_arsize),
    .m_axi_arburst(cores_10_m_axi_arburst),
    .m_axi_arlock(cores_10_m_axi_arlock),
    .m_axi_arcache(cores_10_m_axi_arcache),
    .m_axi_arprot(cores_10_m_axi_arprot),
    .m_axi_arvalid(cores_10_m_axi_arvalid),
    .m_axi_arready(m_axi_10_arready),
    .m_axi_rid(m_axi_10_rid),
    .m_axi_rdata(m_axi_10_rdata),
    .m_axi_rresp(m_axi_10_rresp),
    .m_axi_rlast(m_axi_10_rlast),
    .m_axi_rvalid(m_axi_10_rvalid),
    .m_axi_rready(cores_10_m_axi_rready)
  );
  ive_core cores_11 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_11_stopped),
    .cause(cores_11_cause),
    .fault_pc(cores_11_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_11_probe_value),
    .noc_request(cores_11_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_11_noc_valid_unused),
    .noc_send(cores_11_noc_send),
    .noc_receive(noc_out_data_11),
    .m_axi_awid(cores_11_m_axi_awid),
    .m_axi_awaddr(cores_11_m_axi_awaddr),
    .m_axi_awlen(cores_11_m_axi_awlen),
    .m_axi_awsize(cores_11_m_axi_awsize),
    .m_axi_awburst(cores_11_m_axi_awburst),
    .m_axi_awlock(cores_11_m_axi_awlock),
    .m_axi_awcache(cores_11_m_axi_awcache),
    .m_axi_awprot(cores_11_m_axi_awprot),
    .m_axi_awvalid(cores_11_m_axi_awvalid),
    .m_axi_awready(m_axi_11_awready),
    .m_axi_wdata(cores_11_m_axi_wdata),
    .m_axi_wstrb(cores_11_m_axi_wstrb),
    .m_axi_wlast(cores_11_m_axi_wlast),
    .m_axi_wvalid(cores_11_m_axi_wvalid),
    .m_axi_wready(m_axi_11_wready),
    .m_axi_bid(m_axi_11_bid),
    .m_axi_bresp(m_axi_11_bresp),
    .m_axi_bvalid(m_axi_11_bvalid),
    .m_axi_bready(cores_11_m_axi_bready),
    .m_axi_arid(cores_11_m_axi_arid),
    .m_axi_araddr(cores_11_m_axi_araddr),
    .m_axi_arlen(cores_11_m_axi_arlen),
    .m_axi_arsize(cores_11_m_axi_arsize),
    .m_axi_arburst(cores_11_m_axi_arburst),
    .m_axi_arlock(cores_11_m_axi_arlock),
    .m_axi_arcache(cores_11_m_axi_arcache),
    .m_axi_arprot(cores_11_m_axi_arprot),
    .m_axi_arvalid(cores_11_m_axi_arvalid),
    .m_axi_arready(m_axi_11_arready),
    .m_axi_rid(m_axi_11_rid),
    .m_axi_rdata(m_axi_11_rdata),
    .m_axi_rresp(m_axi_11_rresp),
    .m_axi_rlast(m_axi_11_rlast),
    .m_axi_rvalid(m_axi_11_rvalid),
    .m_axi_rready(cores_11_m_axi_rready)
  );
  ive_core cores_12 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_12_stopped),
    .cause(cores_12_cause),
    .fault_pc(cores_12_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_12_probe_value),
    .noc_request(cores_12_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_12_noc_valid_unused),
    .noc_send(cores_12_noc_send),
    .noc_receive(noc_out_data_12),
    .m_axi_awid(cores_12_m_axi_awid),
    .m_axi_awaddr(cores_12_m_axi_awaddr),
    .m_axi_awlen(cores_12_m_axi_awlen),
    .m_axi_awsize(cores_12_m_axi_awsize),
    .m_axi_awburst(cores_12_m_axi_awburst),
    .m_axi_awlock(cores_12_m_axi_awlock),
    .m_axi_awcache(cores_12_m_axi_awcache),
    .m_axi_awprot(cores_12_m_axi_awprot),
    .m_axi_awvalid(cores_12_m_axi_awvalid),
    .m_axi_awready(m_axi_12_awready),
    .m_axi_wdata(cores_12_m_axi_wdata),
    .m_axi_wstrb(cores_12_m_axi_wstrb),
    .m_axi_wlast(cores_12_m_axi_wlast),
    .m_axi_wvalid(cores_12_m_axi_wvalid),
    .m_axi_wready(m_axi_12_wready),
    .m_axi_bid(m_axi_12_bid),
    .m_axi_bresp(m_axi_12_bresp),
    .m_axi_bvalid(m_axi_12_bvalid),
    .m_axi_bready(cores_12_m_axi_bready),
    .m_axi_arid(cores_12_m_axi_arid),
    .m_axi_araddr(cores_12_m_axi_araddr),
    .m_axi_arlen(cores_12_m_axi_arlen),
    .m_axi_arsize(cores_12_m_axi_arsize),
    .m_axi_arburst(cores_12_m_axi_arburst),
    .m_axi_arlock(cores_12_m_axi_arlock),
    .m_axi_arcache(cores_12_m_axi_arcache),
    .m_axi_arprot(cores_12_m_axi_arprot),
    .m_axi_arvalid(cores_12_m_axi_arvalid),
    .m_axi_arready(m_axi_12_arready),
    .m_axi_rid(m_axi_12_rid),
    .m_axi_rdata(m_axi_12_rdata),
    .m_axi_rresp(m_axi_12_rresp),
    .m_axi_rlast(m_axi_12_rlast),
    .m_axi_rvalid(m_axi_12_rvalid),
    .m_axi_rready(cores_12_m_axi_rready)
  );
  ive_core cores_13 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_13_stopped),
    .cause(cores_13_cause),
    .fault_pc(cores_13_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_13_probe_value),
    .noc_request(cores_13_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_13_noc_valid_unused),
    .noc_send(cores_13_noc_send),
    .noc_receive(noc_out_data_13),
    .m_axi_awid(cores_13_m_axi_awid),
    .m_axi_awaddr(cores_13_m_axi_awaddr),
    .m_axi_awlen(cores_13_m_axi_awlen),
    .m_axi_awsize(cores_13_m_axi_awsize),
    .m_axi_awburst(cores_13_m_axi_awburst),
    .m_axi_awlock(cores_13_m_axi_awlock),
    .m_axi_awcache(cores_13_m_axi_awcache),
    .m_axi_awprot(cores_13_m_axi_awprot),
    .m_axi_awvalid(cores_13_m_axi_awvalid),
    .m_axi_awready(m_axi_13_awready),
    .m_axi_wdata(cores_13_m_axi_wdata),
    .m_axi_wstrb(cores_13_m_axi_wstrb),
    .m_axi_wlast(cores_13_m_axi_wlast),
    .m_axi_wvalid(cores_13_m_axi_wvalid),
    .m_axi_wready(m_axi_13_wready),
    .m_axi_bid(m_axi_13_bid),
    .m_axi_bresp(m_axi_13_bresp),
    .m_axi_bvalid(m_axi_13_bvalid),
    .m_axi_bready(cores_13_m_axi_bready),
    .m_axi_arid(cores_13_m_axi_arid),
    .m_axi_araddr(cores_13_m_axi_araddr),
    .m_axi_arlen(cores_13_m_axi_arlen),
    .m_axi_arsize(cores_13_m_axi_arsize),
    .m_axi_arburst(cores_13_m_axi_arburst),
    .m_axi_arlock(cores_13_m_axi_arlock),
    .m_axi_arcache(cores_13_m_axi_arcache),
    .m_axi_arprot(cores_13_m_axi_arprot),
    .m_axi_arvalid(cores_13_m_axi_arvalid),
    .m_axi_arready(m_axi_13_arready),
    .m_axi_rid(m_axi_13_rid),
    .m_axi_rdata(m_axi_13_rdata),
    .m_axi_rresp(m_axi_13_rresp),
    .m_axi_rlast(m_axi_13_rlast),
    .m_axi_rvalid(m_axi_13_rvalid),
    .m_axi_rready(cores_13_m_axi_rready)
  );
  ive_core cores_14 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_14_stopped),
    .cause(cores_14_cause),
    .fault_pc(cores_14_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_14_probe_value),
    .noc_request(cores_14_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_14_noc_valid_unused),
    .noc_send(cores_14_noc_send),
    .noc_receive(noc_out_data_14),
    .m_axi_awid(cores_14_m_axi_awid),
    .m_axi_awaddr(cores_14_m_axi_awaddr),
    .m_axi_awlen(cores_14_m_axi_awlen),
    .m_axi_awsize(cores_14_m_axi_awsize),
    .m_axi_awburst(cores_14_m_axi_awburst),
    .m_axi_awlock(cores_14_m_axi_awlock),
    .m_axi_awcache(cores_14_m_axi_awcache),
    .m_axi_awprot(cores_14_m_axi_awprot),
    .m_axi_awvalid(cores_14_m_axi_awvalid),
    .m_axi_awready(m_axi_14_awready),
    .m_axi_wdata(cores_14_m_axi_wdata),
    .m_axi_wstrb(cores_14_m_axi_wstrb),
    .m_axi_wlast(cores_14_m_axi_wlast),
    .m_axi_wvalid(cores_14_m_axi_wvalid),
    .m_axi_wready(m_axi_14_wready),
    .m_axi_bid(m_axi_14_bid),
    .m_axi_bresp(m_axi_14_bresp),
    .m_axi_bvalid(m_axi_14_bvalid),
    .m_axi_bready(cores_14_m_axi_bready),
    .m_axi_arid(cores_14_m_axi_arid),
    .m_axi_araddr(cores_14_m_axi_araddr),
    .m_axi_arlen(cores_14_m_axi_arlen),
    .m_axi_arsize(cores_14_m_axi_arsize),
    .m_axi_arburst(cores_14_m_axi_arburst),
    .m_axi_arlock(cores_14_m_axi_arlock),
    .m_axi_arcache(cores_14_m_axi_arcache),
    .m_axi_arprot(cores_14_m_axi_arprot),
    .m_axi_arvalid(cores_14_m_axi_arvalid),
    .m_axi_arready(m_axi_14_arready),
    .m_axi_rid(m_axi_14_rid),
    .m_axi_rdata(m_axi_14_rdata),
    .m_axi_rresp(m_axi_14_rresp),
    .m_axi_rlast(m_axi_14_rlast),
    .m_axi_rvalid(m_axi_14_rvalid),
    .m_axi_rready(cores_14_m_axi_rready)
  );
  ive_core cores_15 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_15_stopped),
    .cause(cores_15_cause),
    .fault_pc(cores_15_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_15_probe_value),
    .noc_request(cores_15_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_15_noc_valid_unused),
    .noc_send(cores_15_noc_send),
    .noc_receive(noc_out_data_15),
    .m_axi_awid(cores_15_m_axi_awid),
    .m_axi_awaddr(cores_15_m_axi_awaddr),
    .m_axi_awlen(cores_15_m_axi_awlen),
    .m_axi_awsize(cores_15_m_axi_awsize),
    .m_axi_awburst(cores_15_m_axi_awburst),
    .m_axi_awlock(cores_15_m_axi_awlock),
    .m_axi_awcache(cores_15_m_axi_awcache),
    .m_axi_awprot(cores_15_m_axi_awprot),
    .m_axi_awvalid(cores_15_m_axi_awvalid),
    .m_axi_awready(m_axi_15_awready),
    .m_axi_wdata(cores_15_m_axi_wdata),
    .m_axi_wstrb(cores_15_m_axi_wstrb),
    .m_axi_wlast(cores_15_m_axi_wlast),
    .m_axi_wvalid(cores_15_m_axi_wvalid),
    .m_axi_wready(m_axi_15_wready),
    .m_axi_bid(m_axi_15_bid),
    .m_axi_bresp(m_axi_15_bresp),
    .m_axi_bvalid(m_axi_15_bvalid),
    .m_axi_bready(cores_15_m_axi_bready),
    .m_axi_arid(cores_15_m_axi_arid),
    .m_axi_araddr(cores_15_m_axi_araddr),
    .m_axi_arlen(cores_15_m_axi_arlen),
    .m_axi_arsize(cores_15_m_axi_arsize),
    .m_axi_arburst(cores_15_m_axi_arburst),
    .m_axi_arlock(cores_15_m_axi_arlock),
    .m_axi_arcache(cores_15_m_axi_arcache),
    .m_axi_arprot(cores_15_m_axi_arprot),
    .m_axi_arvalid(cores_15_m_axi_arvalid),
    .m_axi_arready(m_axi_15_arready),
    .m_axi_rid(m_axi_15_rid),
    .m_axi_rdata(m_axi_15_rdata),
    .m_axi_rresp(m_axi_15_rresp),
    .m_axi_rlast(m_axi_15_rlast),
    .m_axi_rvalid(m_axi_15_rvalid),
    .m_axi_rready(cores_15_m_axi_rready)
  );
  ive_core cores_16 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_16_stopped),
    .cause(cores_16_cause),
    .fault_pc(cores_16_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_16_probe_value),
    .noc_request(cores_16_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_16_noc_valid_unused),
    .noc_send(cores_16_noc_send),
    .noc_receive(noc_out_data_16),
    .m_axi_awid(cores_16_m_axi_awid),
    .m_axi_awaddr(cores_16_m_axi_awaddr),
    .m_axi_awlen(cores_16_m_axi_awlen),
    .m_axi_awsize(cores_16_m_axi_awsize),
    .m_axi_awburst(cores_16_m_axi_awburst),
    .m_axi_awlock(cores_16_m_axi_awlock),
    .m_axi_awcache(cores_16_m_axi_awcache),
    .m_axi_awprot(cores_16_m_axi_awprot),
    .m_axi_awvalid(cores_16_m_axi_awvalid),
    .m_axi_awready(m_axi_16_awready),
    .m_axi_wdata(cores_16_m_axi_wdata),
    .m_axi_wstrb(cores_16_m_axi_wstrb),
    .m_axi_wlast(cores_16_m_axi_wlast),
    .m_axi_wvalid(cores_16_m_axi_wvalid),
    .m_axi_wready(m_axi_16_wready),
    .m_axi_bid(m_axi_16_bid),
    .m_axi_bresp(m_axi_16_bresp),
    .m_axi_bvalid(m_axi_16_bvalid),
    .m_axi_bready(cores_16_m_axi_bready),
    .m_axi_arid(cores_16_m_axi_arid),
    .m_axi_araddr(cores_16_m_axi_araddr),
    .m_axi_arlen(cores_16_m_axi_arlen),
    .m_axi_arsize(cores_16_m_axi_arsize),
    .m_axi_arburst(cores_16_m_axi_arburst),
    .m_axi_arlock(cores_16_m_axi_arlock),
    .m_axi_arcache(cores_16_m_axi_arcache),
    .m_axi_arprot(cores_16_m_axi_arprot),
    .m_axi_arvalid(cores_16_m_axi_arvalid),
    .m_axi_arready(m_axi_16_arready),
    .m_axi_rid(m_axi_16_rid),
    .m_axi_rdata(m_axi_16_rdata),
    .m_axi_rresp(m_axi_16_rresp),
    .m_axi_rlast(m_axi_16_rlast),
    .m_axi_rvalid(m_axi_16_rvalid),
    .m_axi_rready(cores_16_m_axi_rready)
  );
  ive_core cores_17 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_17_stopped),
    .cause(cores_17_cause),
    .fault_pc(cores_17_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_17_probe_value),
    .noc_request(cores_17_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_17_noc_valid_unused),
    .noc_send(cores_17_noc_send),
    .noc_receive(noc_out_data_17),
    .m_axi_awid(cores_17_m_axi_awid),
    .m_axi_awaddr(cores_17_m_axi_awaddr),
    .m_axi_awlen(cores_17_m_axi_awlen),
    .m_axi_awsize(cores_17_m_axi_awsize),
    .m_axi_awburst(cores_17_m_axi_awburst),
    .m_axi_awlock(cores_17_m_axi_awlock),
    .m_axi_awcache(cores_17_m_axi_awcache),
    .m_axi_awprot(cores_17_m_axi_awprot),
    .m_axi_awvalid(cores_17_m_axi_awvalid),
    .m_axi_awready(m_axi_17_awready),
    .m_axi_wdata(cores_17_m_axi_wdata),
    .m_axi_wstrb(cores_17_m_axi_wstrb),
    .m_axi_wlast(cores_17_m_axi_wlast),
    .m_axi_wvalid(cores_17_m_axi_wvalid),
    .m_axi_wready(m_axi_17_wready),
    .m_axi_bid(m_axi_17_bid),
    .m_axi_bresp(m_axi_17_bresp),
    .m_axi_bvalid(m_axi_17_bvalid),
    .m_axi_bready(cores_17_m_axi_bready),
    .m_axi_arid(cores_17_m_axi_arid),
    .m_axi_araddr(cores_17_m_axi_araddr),
    .m_axi_arlen(cores_17_m_axi_arlen),
    .m_axi_arsize(cores_17_m_axi_arsize),
    .m_axi_arburst(cores_17_m_axi_arburst),
    .m_axi_arlock(cores_17_m_axi_arlock),
    .m_axi_arcache(cores_17_m_axi_arcache),
    .m_axi_arprot(cores_17_m_axi_arprot),
    .m_axi_arvalid(cores_17_m_axi_arvalid),
    .m_axi_arready(m_axi_17_arready),
    .m_axi_rid(m_axi_17_rid),
    .m_axi_rdata(m_axi_17_rdata),
    .m_axi_rresp(m_axi_17_rresp),
    .m_axi_rlast(m_axi_17_rlast),
    .m_axi_rvalid(m_axi_17_rvalid),
    .m_axi_rready(cores_17_m_axi_rready)
  );
  ive_core cores_18 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_18_stopped),
    .cause(cores_18_cause),
    .fault_pc(cores_18_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_18_probe_value),
    .noc_request(cores_18_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_18_noc_valid_unused),
    .noc_send(cores_18_noc_send),
    .noc_receive(noc_out_data_18),
    .m_axi_awid(cores_18_m_axi_awid),
    .m_axi_awaddr(cores_18_m_axi_awaddr),
    .m_axi_awlen(cores_18_m_axi_awlen),
    .m_axi_awsize(cores_18_m_axi_awsize),
    .m_axi_awburst(cores_18_m_axi_awburst),
    .m_axi_awlock(cores_18_m_axi_awlock),
    .m_axi_awcache(cores_18_m_axi_awcache),
    .m_axi_awprot(cores_18_m_axi_awprot),
    .m_axi_awvalid(cores_18_m_axi_awvalid),
    .m_axi_awready(m_axi_18_awready),
    .m_axi_wdata(cores_18_m_axi_wdata),
    .m_axi_wstrb(cores_18_m_axi_wstrb),
    .m_axi_wlast(cores_18_m_axi_wlast),
    .m_axi_wvalid(cores_18_m_axi_wvalid),
    .m_axi_wready(m_axi_18_wready),
    .m_axi_bid(m_axi_18_bid),
    .m_axi_bresp(m_axi_18_bresp),
    .m_axi_bvalid(m_axi_18_bvalid),
    .m_axi_bready(cores_18_m_axi_bready),
    .m_axi_arid(cores_18_m_axi_arid),
    .m_axi_araddr(cores_18_m_axi_araddr),
    .m_axi_arlen(cores_18_m_axi_arlen),
    .m_axi_arsize(cores_18_m_axi_arsize),
    .m_axi_arburst(cores_18_m_axi_arburst),
    .m_axi_arlock(cores_18_m_axi_arlock),
    .m_axi_arcache(cores_18_m_axi_arcache),
    .m_axi_arprot(cores_18_m_axi_arprot),
    .m_axi_arvalid(cores_18_m_axi_arvalid),
    .m_axi_arready(m_axi_18_arready),
    .m_axi_rid(m_axi_18_rid),
    .m_axi_rdata(m_axi_18_rdata),
    .m_axi_rresp(m_axi_18_rresp),
    .m_axi_rlast(m_axi_18_rlast),
    .m_axi_rvalid(m_axi_18_rvalid),
    .m_axi_rready(cores_18_m_axi_rready)
  );
  ive_core cores_19 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_19_stopped),
    .cause(cores_19_cause),
    .fault_pc(cores_19_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_19_probe_value),
    .noc_request(cores_19_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_19_noc_valid_unused),
    .noc_send(cores_19_noc_send),
    .noc_receive(noc_out_data_19),
    .m_axi_awid(cores_19_m_axi_awid),
    .m_axi_awaddr(cores_19_m_axi_awaddr),
    .m_axi_awlen(cores_19_m_axi_awlen),
    .m_axi_awsize(cores_19_m_axi_awsize),
    .m_axi_awburst(cores_19_m_axi_awburst),
    .m_axi_awlock(cores_19_m_axi_awlock),
    .m_axi_awcache(cores_19_m_axi_awcache),
    .m_axi_awprot(cores_19_m_axi_awprot),
    .m_axi_awvalid(cores_19_m_axi_awvalid),
    .m_axi_awready(m_axi_19_awready),
    .m_axi_wdata(cores_19_m_axi_wdata),
    .m_axi_wstrb(cores_19_m_axi_wstrb),
    .m_axi_wlast(cores_19_m_axi_wlast),
    .m_axi_wvalid(cores_19_m_axi_wvalid),
    .m_axi_wready(m_axi_19_wready),
    .m_axi_bid(m_axi_19_bid),
    .m_axi_bresp(m_axi_19_bresp),
    .m_axi_bvalid(m_axi_19_bvalid),
    .m_axi_bready(cores_19_m_axi_bready),
    .m_axi_arid(cores_19_m_axi_arid),
    .m_axi_araddr(cores_19_m_axi_araddr),
    .m_axi_arlen(cores_19_m_axi_arlen),
    .m_axi_arsize(cores_19_m_axi_arsize),
    .m_axi_arburst(cores_19_m_axi_arburst),
    .m_axi_arlock(cores_19_m_axi_arlock),
    .m_axi_arcache(cores_19_m_axi_arcache),
    .m_axi_arprot(cores_19_m_axi_arprot),
    .m_axi_arvalid(cores_19_m_axi_arvalid),
    .m_axi_arready(m_axi_19_arready),
    .m_axi_rid(m_axi_19_rid),
    .m_axi_rdata(m_axi_19_rdata),
    .m_axi_rresp(m_axi_19_rresp),
    .m_axi_rlast(m_axi_19_rlast),
    .m_axi_rvalid(m_axi_19_rvalid),
    .m_axi_rready(cores_19_m_axi_rready)
  );
  ive_core cores_20 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_20_stopped),
    .cause(cores_20_cause),
    .fault_pc(cores_20_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_20_probe_value),
    .noc_request(cores_20_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_20_noc_valid_unused),
    .noc_send(cores_20_noc_send),
    .noc_receive(noc_out_data_20),
    .m_axi_awid(cores_20_m_axi_awid),
    .m_axi_awaddr(cores_20_m_axi_awaddr),
    .m_axi_awlen(cores_20_m_axi_awlen),
    .m_axi_awsize(cores_20_m_axi_awsize),
    .m_axi_awburst(cores_20_m_axi_awburst),
    .m_axi_awlock(cores_20_m_axi_awlock),
    .m_axi_awcache(cores_20_m_axi_awcache),
    .m_axi_awprot(cores_20_m_axi_awprot),
    .m_axi_awvalid(cores_20_m_axi_awvalid),
    .m_axi_awready(m_axi_20_awready),
    .m_axi_wdata(cores_20_m_axi_wdata),
    .m_axi_wstrb(cores_20_m_axi_wstrb),
    .m_axi_wlast(cores_20_m_axi_wlast),
    .m_axi_wvalid(cores_20_m_axi_wvalid),
    .m_axi_wready(m_axi_20_wready),
    .m_axi_bid(m_axi_20_bid),
    .m_axi_bresp(m_axi_20_bresp),
    .m_axi_bvalid(m_axi_20_bvalid),
    .m_axi_bready(cores_20_m_axi_bready),
    .m_axi_arid(cores_20_m_axi_arid),
    .m_axi_araddr(cores_20_m_axi_araddr),
    .m_axi_arlen(cores_20_m_axi_arlen),
    .m_axi_arsize(cores_20_m_axi_arsize),
    .m_axi_arburst(cores_20_m_axi_arburst),
    .m_axi_arlock(cores_20_m_axi_arlock),
    .m_axi_arcache(cores_20_m_axi_arcache),
    .m_axi_arprot(cores_20_m_axi_arprot),
    .m_axi_arvalid(cores_20_m_axi_arvalid),
    .m_axi_arready(m_axi_20_arready),
    .m_axi_rid(m_axi_20_rid),
    .m_axi_rdata(m_axi_20_rdata),
    .m_axi_rresp(m_axi_20_rresp),
    .m_axi_rlast(m_axi_20_rlast),
    .m_axi_rvalid(m_axi_20_rvalid),
    .m_axi_rready(cores_20_m_axi_rready)
  );
  ive_core cores_21 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_21_stopped),
    .cause(cores_21_cause),
    .fault_pc(cores_21_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_21_probe_value),
    .noc_request(cores_21_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_21_noc_valid_unused),
    .noc_send(cores_21_noc_send),
    .noc_receive(noc_out_data_21),
    .m_axi_awid(cores_21_m_axi_awid),
    .m_axi_awaddr(cores_21_m_axi_awaddr),
    .m_axi_awlen(cores_21_m_axi_awlen),
    .m_axi_awsize(cores_21_m_axi_awsize),
    .m_axi_awburst(cores_21_m_axi_awburst),
    .m_axi_awlock(cores_21_m_axi_awlock),
    .m_axi_awcache(cores_21_m_axi_awcache),
    .m_axi_awprot(cores_21_m_axi_awprot),
    .m_axi_awvalid(cores_21_m_axi_awvalid),
    .m_axi_awready(m_axi_21_awready),
    .m_axi_wdata(cores_21_m_axi_wdata),
    .m_axi_wstrb(cores_21_m_axi_wstrb),
    .m_axi_wlast(cores_21_m_axi_wlast),
    .m_axi_wvalid(cores_21_m_axi_wvalid),
    .m_axi_wready(m_axi_21_wready),
    .m_axi_bid(m_axi_21_bid),
    .m_axi_bresp(m_axi_21_bresp),
    .m_axi_bvalid(m_axi_21_bvalid),
    .m_axi_bready(cores_21_m_axi_bready),
    .m_axi_arid(cores_21_m_axi_arid),
    .m_axi_araddr(cores_21_m_axi_araddr),
    .m_axi_arlen(cores_21_m_axi_arlen),
    .m_axi_arsize(cores_21_m_axi_arsize),
    .m_axi_arburst(cores_21_m_axi_arburst),
    .m_axi_arlock(cores_21_m_axi_arlock),
    .m_axi_arcache(cores_21_m_axi_arcache),
    .m_axi_arprot(cores_21_m_axi_arprot),
    .m_axi_arvalid(cores_21_m_axi_arvalid),
    .m_axi_arready(m_axi_21_arready),
    .m_axi_rid(m_axi_21_rid),
    .m_axi_rdata(m_axi_21_rdata),
    .m_axi_rresp(m_axi_21_rresp),
    .m_axi_rlast(m_axi_21_rlast),
    .m_axi_rvalid(m_axi_21_rvalid),
    .m_axi_rready(cores_21_m_axi_rready)
  );
  ive_core cores_22 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_22_stopped),
    .cause(cores_22_cause),
    .fault_pc(cores_22_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_22_probe_value),
    .noc_request(cores_22_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_22_noc_valid_unused),
    .noc_send(cores_22_noc_send),
    .noc_receive(noc_out_data_22),
    .m_axi_awid(cores_22_m_axi_awid),
    .m_axi_awaddr(cores_22_m_axi_awaddr),
    .m_axi_awlen(cores_22_m_axi_awlen),
    .m_axi_awsize(cores_22_m_axi_awsize),
    .m_axi_awburst(cores_22_m_axi_awburst),
    .m_axi_awlock(cores_22_m_axi_awlock),
    .m_axi_awcache(cores_22_m_axi_awcache),
    .m_axi_awprot(cores_22_m_axi_awprot),
    .m_axi_awvalid(cores_22_m_axi_awvalid),
    .m_axi_awready(m_axi_22_awready),
    .m_axi_wdata(cores_22_m_axi_wdata),
    .m_axi_wstrb(cores_22_m_axi_wstrb),
    .m_axi_wlast(cores_22_m_axi_wlast),
    .m_axi_wvalid(cores_22_m_axi_wvalid),
    .m_axi_wready(m_axi_22_wready),
    .m_axi_bid(m_axi_22_bid),
    .m_axi_bresp(m_axi_22_bresp),
    .m_axi_bvalid(m_axi_22_bvalid),
    .m_axi_bready(cores_22_m_axi_bready),
    .m_axi_arid(cores_22_m_axi_arid),
    .m_axi_araddr(cores_22_m_axi_araddr),
    .m_axi_arlen(cores_22_m_axi_arlen),
    .m_axi_arsize(cores_22_m_axi_arsize),
    .m_axi_arburst(cores_22_m_axi_arburst),
    .m_axi_arlock(cores_22_m_axi_arlock),
    .m_axi_arcache(cores_22_m_axi_arcache),
    .m_axi_arprot(cores_22_m_axi_arprot),
    .m_axi_arvalid(cores_22_m_axi_arvalid),
    .m_axi_arready(m_axi_22_arready),
    .m_axi_rid(m_axi_22_rid),
    .m_axi_rdata(m_axi_22_rdata),
    .m_axi_rresp(m_axi_22_rresp),
    .m_axi_rlast(m_axi_22_rlast),
    .m_axi_rvalid(m_axi_22_rvalid),
    .m_axi_rready(cores_22_m_axi_rready)
  );
  ive_core cores_23 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_23_stopped),
    .cause(cores_23_cause),
    .fault_pc(cores_23_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_23_probe_value),
    .noc_request(cores_23_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_23_noc_valid_unused),
    .noc_send(cores_23_noc_send),
    .noc_receive(noc_out_data_23),
    .m_axi_awid(cores_23_m_axi_awid),
    .m_axi_awaddr(cores_23_m_axi_awaddr),
    .m_axi_awlen(cores_23_m_axi_awlen),
    .m_axi_awsize(cores_23_m_axi_awsize),
    .m_axi_awburst(cores_23_m_axi_awburst),
    .m_axi_awlock(cores_23_m_axi_awlock),
    .m_axi_awcache(cores_23_m_axi_awcache),
    .m_axi_awprot(cores_23_m_axi_awprot),
    .m_axi_awvalid(cores_23_m_axi_awvalid),
    .m_axi_awready(m_axi_23_awready),
    .m_axi_wdata(cores_23_m_axi_wdata),
    .m_axi_wstrb(cores_23_m_axi_wstrb),
    .m_axi_wlast(cores_23_m_axi_wlast),
    .m_axi_wvalid(cores_23_m_axi_wvalid),
    .m_axi_wready(m_axi_23_wready),
    .m_axi_bid(m_axi_23_bid),
    .m_axi_bresp(m_axi_23_bresp),
    .m_axi_bvalid(m_axi_23_bvalid),
    .m_axi_bready(cores_23_m_axi_bready),
    .m_axi_arid(cores_23_m_axi_arid),
    .m_axi_araddr(cores_23_m_axi_araddr),
    .m_axi_arlen(cores_23_m_axi_arlen),
    .m_axi_arsize(cores_23_m_axi_arsize),
    .m_axi_arburst(cores_23_m_axi_arburst),
    .m_axi_arlock(cores_23_m_axi_arlock),
    .m_axi_arcache(cores_23_m_axi_arcache),
    .m_axi_arprot(cores_23_m_axi_arprot),
    .m_axi_arvalid(cores_23_m_axi_arvalid),
    .m_axi_arready(m_axi_23_arready),
    .m_axi_rid(m_axi_23_rid),
    .m_axi_rdata(m_axi_23_rdata),
    .m_axi_rresp(m_axi_23_rresp),
    .m_axi_rlast(m_axi_23_rlast),
    .m_axi_rvalid(m_axi_23_rvalid),
    .m_axi_rready(cores_23_m_axi_rready)
  );
  ive_core cores_24 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_24_stopped),
    .cause(cores_24_cause),
    .fault_pc(cores_24_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_24_probe_value),
    .noc_request(cores_24_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_24_noc_valid_unused),
    .noc_send(cores_24_noc_send),
    .noc_receive(noc_out_data_24),
    .m_axi_awid(cores_24_m_axi_awid),
    .m_axi_awaddr(cores_24_m_axi_awaddr),
    .m_axi_awlen(cores_24_m_axi_awlen),
    .m_axi_awsize(cores_24_m_axi_awsize),
    .m_axi_awburst(cores_24_m_axi_awburst),
    .m_axi_awlock(cores_24_m_axi_awlock),
    .m_axi_awcache(cores_24_m_axi_awcache),
    .m_axi_awprot(cores_24_m_axi_awprot),
    .m_axi_awvalid(cores_24_m_axi_awvalid),
    .m_axi_awready(m_axi_24_awready),
    .m_axi_wdata(cores_24_m_axi_wdata),
    .m_axi_wstrb(cores_24_m_axi_wstrb),
    .m_axi_wlast(cores_24_m_axi_wlast),
    .m_axi_wvalid(cores_24_m_axi_wvalid),
    .m_axi_wready(m_axi_24_wready),
    .m_axi_bid(m_axi_24_bid),
    .m_axi_bresp(m_axi_24_bresp),
    .m_axi_bvalid(m_axi_24_bvalid),
    .m_axi_bready(cores_24_m_axi_bready),
    .m_axi_arid(cores_24_m_axi_arid),
    .m_axi_araddr(cores_24_m_axi_araddr),
    .m_axi_arlen(cores_24_m_axi_arlen),
    .m_axi_arsize(cores_24_m_axi_arsize),
    .m_axi_arburst(cores_24_m_axi_arburst),
    .m_axi_arlock(cores_24_m_axi_arlock),
    .m_axi_arcache(cores_24_m_axi_arcache),
    .m_axi_arprot(cores_24_m_axi_arprot),
    .m_axi_arvalid(cores_24_m_axi_arvalid),
    .m_axi_arready(m_axi_24_arready),
    .m_axi_rid(m_axi_24_rid),
    .m_axi_rdata(m_axi_24_rdata),
    .m_axi_rresp(m_axi_24_rresp),
    .m_axi_rlast(m_axi_24_rlast),
    .m_axi_rvalid(m_axi_24_rvalid),
    .m_axi_rready(cores_24_m_axi_rready)
  );
  ive_core cores_25 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_25_stopped),
    .cause(cores_25_cause),
    .fault_pc(cores_25_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_25_probe_value),
    .noc_request(cores_25_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_25_noc_valid_unused),
    .noc_send(cores_25_noc_send),
    .noc_receive(noc_out_data_25),
    .m_axi_awid(cores_25_m_axi_awid),
    .m_axi_awaddr(cores_25_m_axi_awaddr),
    .m_axi_awlen(cores_25_m_axi_awlen),
    .m_axi_awsize(cores_25_m_axi_awsize),
    .m_axi_awburst(cores_25_m_axi_awburst),
    .m_axi_awlock(cores_25_m_axi_awlock),
    .m_axi_awcache(cores_25_m_axi_awcache),
    .m_axi_awprot(cores_25_m_axi_awprot),
    .m_axi_awvalid(cores_25_m_axi_awvalid),
    .m_axi_awready(m_axi_25_awready),
    .m_axi_wdata(cores_25_m_axi_wdata),
    .m_axi_wstrb(cores_25_m_axi_wstrb),
    .m_axi_wlast(cores_25_m_axi_wlast),
    .m_axi_wvalid(cores_25_m_axi_wvalid),
    .m_axi_wready(m_axi_25_wready),
    .m_axi_bid(m_axi_25_bid),
    .m_axi_bresp(m_axi_25_bresp),
    .m_axi_bvalid(m_axi_25_bvalid),
    .m_axi_bready(cores_25_m_axi_bready),
    .m_axi_arid(cores_25_m_axi_arid),
    .m_axi_araddr(cores_25_m_axi_araddr),
    .m_axi_arlen(cores_25_m_axi_arlen),
    .m_axi_arsize(cores_25_m_axi_arsize),
    .m_axi_arburst(cores_25_m_axi_arburst),
    .m_axi_arlock(cores_25_m_axi_arlock),
    .m_axi_arcache(cores_25_m_axi_arcache),
    .m_axi_arprot(cores_25_m_axi_arprot),
    .m_axi_arvalid(cores_25_m_axi_arvalid),
    .m_axi_arready(m_axi_25_arready),
    .m_axi_rid(m_axi_25_rid),
    .m_axi_rdata(m_axi_25_rdata),
    .m_axi_rresp(m_axi_25_rresp),
    .m_axi_rlast(m_axi_25_rlast),
    .m_axi_rvalid(m_axi_25_rvalid),
    .m_axi_rready(cores_25_m_axi_rready)
  );
  ive_core cores_26 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_26_stopped),
    .cause(cores_26_cause),
    .fault_pc(cores_26_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_26_probe_value),
    .noc_request(cores_26_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_26_noc_valid_unused),
    .noc_send(cores_26_noc_send),
    .noc_receive(noc_out_data_26),
    .m_axi_awid(cores_26_m_axi_awid),
    .m_axi_awaddr(cores_26_m_axi_awaddr),
    .m_axi_awlen(cores_26_m_axi_awlen),
    .m_axi_awsize(cores_26_m_axi_awsize),
    .m_axi_awburst(cores_26_m_axi_awburst),
    .m_axi_awlock(cores_26_m_axi_awlock),
    .m_axi_awcache(cores_26_m_axi_awcache),
    .m_axi_awprot(cores_26_m_axi_awprot),
    .m_axi_awvalid(cores_26_m_axi_awvalid),
    .m_axi_awready(m_axi_26_awready),
    .m_axi_wdata(cores_26_m_axi_wdata),
    .m_axi_wstrb(cores_26_m_axi_wstrb),
    .m_axi_wlast(cores_26_m_axi_wlast),
    .m_axi_wvalid(cores_26_m_axi_wvalid),
    .m_axi_wready(m_axi_26_wready),
    .m_axi_bid(m_axi_26_bid),
    .m_axi_bresp(m_axi_26_bresp),
    .m_axi_bvalid(m_axi_26_bvalid),
    .m_axi_bready(cores_26_m_axi_bready),
    .m_axi_arid(cores_26_m_axi_arid),
    .m_axi_araddr(cores_26_m_axi_araddr),
    .m_axi_arlen(cores_26_m_axi_arlen),
    .m_axi_arsize(cores_26_m_axi_arsize),
    .m_axi_arburst(cores_26_m_axi_arburst),
    .m_axi_arlock(cores_26_m_axi_arlock),
    .m_axi_arcache(cores_26_m_axi_arcache),
    .m_axi_arprot(cores_26_m_axi_arprot),
    .m_axi_arvalid(cores_26_m_axi_arvalid),
    .m_axi_arready(m_axi_26_arready),
    .m_axi_rid(m_axi_26_rid),
    .m_axi_rdata(m_axi_26_rdata),
    .m_axi_rresp(m_axi_26_rresp),
    .m_axi_rlast(m_axi_26_rlast),
    .m_axi_rvalid(m_axi_26_rvalid),
    .m_axi_rready(cores_26_m_axi_rready)
  );
  ive_core cores_27 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_27_stopped),
    .cause(cores_27_cause),
    .fault_pc(cores_27_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_27_probe_value),
    .noc_request(cores_27_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_27_noc_valid_unused),
    .noc_send(cores_27_noc_send),
    .noc_receive(noc_out_data_27),
    .m_axi_awid(cores_27_m_axi_awid),
    .m_axi_awaddr(cores_27_m_axi_awaddr),
    .m_axi_awlen(cores_27_m_axi_awlen),
    .m_axi_awsize(cores_27_m_axi_awsize),
    .m_axi_awburst(cores_27_m_axi_awburst),
    .m_axi_awlock(cores_27_m_axi_awlock),
    .m_axi_awcache(cores_27_m_axi_awcache),
    .m_axi_awprot(cores_27_m_axi_awprot),
    .m_axi_awvalid(cores_27_m_axi_awvalid),
    .m_axi_awready(m_axi_27_awready),
    .m_axi_wdata(cores_27_m_axi_wdata),
    .m_axi_wstrb(cores_27_m_axi_wstrb),
    .m_axi_wlast(cores_27_m_axi_wlast),
    .m_axi_wvalid(cores_27_m_axi_wvalid),
    .m_axi_wready(m_axi_27_wready),
    .m_axi_bid(m_axi_27_bid),
    .m_axi_bresp(m_axi_27_bresp),
    .m_axi_bvalid(m_axi_27_bvalid),
    .m_axi_bready(cores_27_m_axi_bready),
    .m_axi_arid(cores_27_m_axi_arid),
    .m_axi_araddr(cores_27_m_axi_araddr),
    .m_axi_arlen(cores_27_m_axi_arlen),
    .m_axi_arsize(cores_27_m_axi_arsize),
    .m_axi_arburst(cores_27_m_axi_arburst),
    .m_axi_arlock(cores_27_m_axi_arlock),
    .m_axi_arcache(cores_27_m_axi_arcache),
    .m_axi_arprot(cores_27_m_axi_arprot),
    .m_axi_arvalid(cores_27_m_axi_arvalid),
    .m_axi_arready(m_axi_27_arready),
    .m_axi_rid(m_axi_27_rid),
    .m_axi_rdata(m_axi_27_rdata),
    .m_axi_rresp(m_axi_27_rresp),
    .m_axi_rlast(m_axi_27_rlast),
    .m_axi_rvalid(m_axi_27_rvalid),
    .m_axi_rready(cores_27_m_axi_rready)
  );
  ive_core cores_28 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_28_stopped),
    .cause(cores_28_cause),
    .fault_pc(cores_28_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_28_probe_value),
    .noc_request(cores_28_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_28_noc_valid_unused),
    .noc_send(cores_28_noc_send),
    .noc_receive(noc_out_data_28),
    .m_axi_awid(cores_28_m_axi_awid),
    .m_axi_awaddr(cores_28_m_axi_awaddr),
    .m_axi_awlen(cores_28_m_axi_awlen),
    .m_axi_awsize(cores_28_m_axi_awsize),
    .m_axi_awburst(cores_28_m_axi_awburst),
    .m_axi_awlock(cores_28_m_axi_awlock),
    .m_axi_awcache(cores_28_m_axi_awcache),
    .m_axi_awprot(cores_28_m_axi_awprot),
    .m_axi_awvalid(cores_28_m_axi_awvalid),
    .m_axi_awready(m_axi_28_awready),
    .m_axi_wdata(cores_28_m_axi_wdata),
    .m_axi_wstrb(cores_28_m_axi_wstrb),
    .m_axi_wlast(cores_28_m_axi_wlast),
    .m_axi_wvalid(cores_28_m_axi_wvalid),
    .m_axi_wready(m_axi_28_wready),
    .m_axi_bid(m_axi_28_bid),
    .m_axi_bresp(m_axi_28_bresp),
    .m_axi_bvalid(m_axi_28_bvalid),
    .m_axi_bready(cores_28_m_axi_bready),
    .m_axi_arid(cores_28_m_axi_arid),
    .m_axi_araddr(cores_28_m_axi_araddr),
    .m_axi_arlen(cores_28_m_axi_arlen),
    .m_axi_arsize(cores_28_m_axi_arsize),
    .m_axi_arburst(cores_28_m_axi_arburst),
    .m_axi_arlock(cores_28_m_axi_arlock),
    .m_axi_arcache(cores_28_m_axi_arcache),
    .m_axi_arprot(cores_28_m_axi_arprot),
    .m_axi_arvalid(cores_28_m_axi_arvalid),
    .m_axi_arready(m_axi_28_arready),
    .m_axi_rid(m_axi_28_rid),
    .m_axi_rdata(m_axi_28_rdata),
    .m_axi_rresp(m_axi_28_rresp),
    .m_axi_rlast(m_axi_28_rlast),
    .m_axi_rvalid(m_axi_28_rvalid),
    .m_axi_rready(cores_28_m_axi_rready)
  );
  ive_core cores_29 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_29_stopped),
    .cause(cores_29_cause),
    .fault_pc(cores_29_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_29_probe_value),
    .noc_request(cores_29_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_29_noc_valid_unused),
    .noc_send(cores_29_noc_send),
    .noc_receive(noc_out_data_29),
    .m_axi_awid(cores_29_m_axi_awid),
    .m_axi_awaddr(cores_29_m_axi_awaddr),
    .m_axi_awlen(cores_29_m_axi_awlen),
    .m_axi_awsize(cores_29_m_axi_awsize),
    .m_axi_awburst(cores_29_m_axi_awburst),
    .m_axi_awlock(cores_29_m_axi_awlock),
    .m_axi_awcache(cores_29_m_axi_awcache),
    .m_axi_awprot(cores_29_m_axi_awprot),
    .m_axi_awvalid(cores_29_m_axi_awvalid),
    .m_axi_awready(m_axi_29_awready),
    .m_axi_wdata(cores_29_m_axi_wdata),
    .m_axi_wstrb(cores_29_m_axi_wstrb),
    .m_axi_wlast(cores_29_m_axi_wlast),
    .m_axi_wvalid(cores_29_m_axi_wvalid),
    .m_axi_wready(m_axi_29_wready),
    .m_axi_bid(m_axi_29_bid),
    .m_axi_bresp(m_axi_29_bresp),
    .m_axi_bvalid(m_axi_29_bvalid),
    .m_axi_bready(cores_29_m_axi_bready),
    .m_axi_arid(cores_29_m_axi_arid),
    .m_axi_araddr(cores_29_m_axi_araddr),
    .m_axi_arlen(cores_29_m_axi_arlen),
    .m_axi_arsize(cores_29_m_axi_arsize),
    .m_axi_arburst(cores_29_m_axi_arburst),
    .m_axi_arlock(cores_29_m_axi_arlock),
    .m_axi_arcache(cores_29_m_axi_arcache),
    .m_axi_arprot(cores_29_m_axi_arprot),
    .m_axi_arvalid(cores_29_m_axi_arvalid),
    .m_axi_arready(m_axi_29_arready),
    .m_axi_rid(m_axi_29_rid),
    .m_axi_rdata(m_axi_29_rdata),
    .m_axi_rresp(m_axi_29_rresp),
    .m_axi_rlast(m_axi_29_rlast),
    .m_axi_rvalid(m_axi_29_rvalid),
    .m_axi_rready(cores_29_m_axi_rready)
  );
  ive_core cores_30 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_30_stopped),
    .cause(cores_30_cause),
    .fault_pc(cores_30_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_30_probe_value),
    .noc_request(cores_30_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_30_noc_valid_unused),
    .noc_send(cores_30_noc_send),
    .noc_receive(noc_out_data_30),
    .m_axi_awid(cores_30_m_axi_awid),
    .m_axi_awaddr(cores_30_m_axi_awaddr),
    .m_axi_awlen(cores_30_m_axi_awlen),
    .m_axi_awsize(cores_30_m_axi_awsize),
    .m_axi_awburst(cores_30_m_axi_awburst),
    .m_axi_awlock(cores_30_m_axi_awlock),
    .m_axi_awcache(cores_30_m_axi_awcache),
    .m_axi_awprot(cores_30_m_axi_awprot),
    .m_axi_awvalid(cores_30_m_axi_awvalid),
    .m_axi_awready(m_axi_30_awready),
    .m_axi_wdata(cores_30_m_axi_wdata),
    .m_axi_wstrb(cores_30_m_axi_wstrb),
    .m_axi_wlast(cores_30_m_axi_wlast),
    .m_axi_wvalid(cores_30_m_axi_wvalid),
    .m_axi_wready(m_axi_30_wready),
    .m_axi_bid(m_axi_30_bid),
    .m_axi_bresp(m_axi_30_bresp),
    .m_axi_bvalid(m_axi_30_bvalid),
    .m_axi_bready(cores_30_m_axi_bready),
    .m_axi_arid(cores_30_m_axi_arid),
    .m_axi_araddr(cores_30_m_axi_araddr),
    .m_axi_arlen(cores_30_m_axi_arlen),
    .m_axi_arsize(cores_30_m_axi_arsize),
    .m_axi_arburst(cores_30_m_axi_arburst),
    .m_axi_arlock(cores_30_m_axi_arlock),
    .m_axi_arcache(cores_30_m_axi_arcache),
    .m_axi_arprot(cores_30_m_axi_arprot),
    .m_axi_arvalid(cores_30_m_axi_arvalid),
    .m_axi_arready(m_axi_30_arready),
    .m_axi_rid(m_axi_30_rid),
    .m_axi_rdata(m_axi_30_rdata),
    .m_axi_rresp(m_axi_30_rresp),
    .m_axi_rlast(m_axi_30_rlast),
    .m_axi_rvalid(m_axi_30_rvalid),
    .m_axi_rready(cores_30_m_axi_rready)
  );
  ive_core cores_31 (
    .clock(clock),
    .reset(reset),
    .run(control_run),
    .cancel(control_cancel),
    .program_address(host_program_address),
    .program_length(host_program_length),
    .memory_rows(host_memory_rows),
    .stopped(cores_31_stopped),
    .cause(cores_31_cause),
    .fault_pc(cores_31_fault_pc),
    .probe_index(host_probe_index),
    .probe_value(cores_31_probe_value),
    .noc_request(cores_31_noc_request),
    .noc_grant(grant_q),
    .noc_valid(cores_31_noc_valid_unused),
    .noc_send(cores_31_noc_send),
    .noc_receive(noc_out_data_31),
    .m_axi_awid(cores_31_m_axi_awid),
    .m_axi_awaddr(cores_31_m_axi_awaddr),
    .m_axi_awlen(cores_31_m_axi_awlen),
    .m_axi_awsize(cores_31_m_axi_awsize),
    .m_axi_awburst(cores_31_m_axi_awburst),
    .m_axi_awlock(cores_31_m_axi_awlock),
    .m_axi_awcache(cores_31_m_axi_awcache),
    .m_axi_awprot(cores_31_m_axi_awprot),
    .m_axi_awvalid(cores_31_m_axi_awvalid),
    .m_axi_awready(m_axi_31_awready),
    .m_axi_wdata(cores_31_m_axi_wdata),
    .m_axi_wstrb(cores_31_m_axi_wstrb),
    .m_axi_wlast(cores_31_m_axi_wlast),
    .m_axi_wvalid(cores_31_m_axi_wvalid),
    .m_axi_wready(m_axi_31_wready),
    .m_axi_bid(m_axi_31_bid),
    .m_axi_bresp(m_axi_31_bresp),
    .m_axi_bvalid(m_axi_31_bvalid),
    .m_axi_bready(cores_31_m_axi_bready),
    .m_axi_arid(cores_31_m_axi_arid),
    .m_axi_araddr(cores_31_m_axi_araddr),
    .m_axi_arlen(cores_31_m_axi_arlen),
    .m_axi_arsize(cores_31_m_axi_arsize),
    .m_axi_arburst(cores_31_m_axi_arburst),
    .m_axi_arlock(cores_31_m_axi_arlock),
    .m_axi_arcache(cores_31_m_axi_arcache),
    .m_axi_arprot(cores_31_m_axi_arprot),
    .m_axi_arvalid(cores_31_m_axi_arvalid),
    .m_axi_arready(m_axi_31_arready),
    .m_axi_rid(m_axi_31_rid),
    .m_axi_rdata(m_axi_31_rdata),
    .m_axi_rresp(m_axi_31_rresp),
    .m_axi_rlast(m_axi_31_rlast),
    .m_axi_rvalid(m_axi_31_rvalid),
    .m_axi_rready(cores_31_m_axi_rready)
  );
  ive_noc noc (
    .clock(clock),
    .reset(~control_run),
    .in_valid(cores_0_noc_valid),
    .in_data_0(cores_0_noc_send),
    .in_data_1(cores_1_noc_send),
    .in_data_2(cores_2_noc_send),
    .in_data_3(cores_3_noc_send),
    .in_data_4(cores_4_noc_send),
    .in_data_5(cores_5_noc_send),
    .in_data_6(cores_6_noc_send),
    .in_data_7(cores_7_noc_send),
    .in_data_8(cores_8_noc_send),
    .in_data_9(cores_9_noc_send),
    .in_data_10(cores_10_noc_send),
    .in_data_11(cores_11_noc_send),
    .in_data_12(cores_12_noc_send),
    .in_data_13(cores_13_noc_send),
    .in_data_14(cores_14_noc_send),
    .in_data_15(cores_15_noc_send),
    .in_data_16(cores_16_noc_send),
    .in_data_17(cores_17_noc_send),
    .in_data_18(cores_18_noc_send),
    .in_data_19(cores_19_noc_send),
    .in_data_20(cores_20_noc_send),
    .in_data_21(cores_21_noc_send),
    .in_data_22(cores_22_noc_send),
    .in_data_23(cores_23_noc_send),
    .in_data_24(cores_24_noc_send),
    .in_data_25(cores_25_noc_send),
    .in_data_26(cores_26_noc_send),
    .in_data_27(cores_27_noc_send),
    .in_data_28(cores_28_noc_send),
    .in_data_29(cores_29_noc_send),
    .in_data_30(cores_30_noc_send),
    .in_data_31(cores_31_noc_send),
    .out_valid(noc_out_valid_unused),
    .out_data_0(noc_out_data_0),
    .out_data_1(noc_out_data_1),
    .out_data_2(noc_out_data_2),
    .out_data_3(noc_out_data_3),
    .out_data_4(noc_out_data_4),
    .out_data_5(noc_out_data_5),
    .out_data_6(noc_out_data_6),
    .out_data_7(noc_out_data_7),
    .out_data_8(noc_out_data_8),
    .out_data_9(noc_out_data_9),
    .out_data_10(noc_out_data_10),
    .out_data_11(noc_out_data_11),
    .out_data_12(noc_out_data_12),
    .out_data_13(noc_out_data_13),
    .out_data_14(noc_out_data_14),
    .out_data_15(noc_out_data_15),
    .out_data_16(noc_out_data_16),
    .out_data_17(noc_out_data_17),
    .out_data_18(noc_out_data_18),
    .out_data_19(noc_out_data_19),
    .out_data_20(noc_out_data_20),
    .out_data_21(noc_out_data_21),
    .out_data_22(noc_out_data_22),
    .out_data_23(noc_out_data_23),
    .out_data_24(noc_out_data_24),
    .out_data_25(noc_out_data_25),
    .out_data_26(noc_out_data_26),
    .out_data_27(noc_out_data_27),
    .out_data_28(noc_out_data_28),
    .out_data_29(noc_out_data_29),
    .out_data_30(noc_out_data_30),
    .out_data_31(noc_out_data_31)
  );
endmodule
